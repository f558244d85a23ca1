//! Typed element numbers, and arrays that only the right kind of number can index.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Index;

/// One value for each vertex, edge or face of a mesh, indexed by `Id`.
///
/// ```compile_fail,E0308
/// use baryview::mesh::{EdgeId, Field, VertexId};
/// fn mix_up(lengths: &Field<EdgeId, f64>) -> f64 {
///     lengths[VertexId::new(0)]
/// }
/// ```
#[derive(Clone, PartialEq)]
pub struct Field<Id, T> {
    values: Vec<T>,
    id: PhantomData<Id>,
}

impl<Id, T> Field<Id, T> {
    pub(crate) fn new(values: Vec<T>) -> Self {
        Self { values, id: PhantomData }
    }

    /// The values, in the order of the mesh's elements.
    pub fn as_slice(&self) -> &[T] {
        &self.values
    }

    /// The values, in the order of the mesh's elements.
    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.values.iter()
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }
}

impl<Id, T: fmt::Debug> fmt::Debug for Field<Id, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.values.fmt(f)
    }
}

impl<'a, Id, T> IntoIterator for &'a Field<Id, T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

macro_rules! element_id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The element at `index`, counted from zero in the repaired mesh.
            pub const fn new(index: usize) -> Self {
                // Saturates, so that a huge index is out of range and not some other element.
                Self(if index as u64 > u32::MAX as u64 { u32::MAX } else { index as u32 })
            }

            /// The element's place in the repaired mesh's arrays.
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl<T> Index<$name> for Field<$name, T> {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self.values[id.index()]
            }
        }
    };
}

element_id! {
    /// A vertex of a [`Mesh`](super::Mesh).
    VertexId
}
element_id! {
    /// An edge of a [`Mesh`](super::Mesh).
    EdgeId
}
element_id! {
    /// A triangle of a [`Mesh`](super::Mesh).
    FaceId
}
