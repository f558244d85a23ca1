#![no_main]

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

// Any bytes as they are, which tries every way of telling the format, and then packed.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    baryview_fuzz::check(bytes);
    if bytes.len() % 8 == 0 {
        let mut packer = GzEncoder::new(Vec::new(), Compression::none());
        packer.write_all(bytes).unwrap();
        baryview_fuzz::check(&packer.finish().unwrap());
    }
});
