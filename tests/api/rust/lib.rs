//! A program for each release, which uses all of its public API. Nothing here runs.
//!
//! An error here means that a user's program could stop compiling: mend the crate, not the record.

#![allow(unused, deprecated, clippy::all)]

/// A value in a tuple, where Rust will not coerce it to the type that is expected.
macro_rules! exactly {
    ($value:expr) => {{
        let tuple = ($value,);
        tuple
    }};
}

/// Calls a method both by its path and with a dot, since each allows changes that break the other.
macro_rules! method {
    ($owner:ty, $name:ident $(::<$($type:ty),*>)? ($this:ident $(, $argument:ident)*)) => {
        if true {
            exactly!(<$owner>::$name$(::<$($type),*>)?($this $(, $argument)*))
        } else {
            let mut this = $this;
            exactly!(this.$name$(::<$($type),*>)?($($argument),*))
        }
    };
}

mod release_09ab185;
mod release_d8b4fb8;
