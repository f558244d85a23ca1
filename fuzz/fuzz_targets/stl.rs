#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A count that matches the size makes any records a binary STL.
    let count = (bytes.len() as u32 / 50).to_le_bytes();
    baryview_fuzz::check_format(bytes, b"solid", &[&[b' '; 80][..], &count].concat());
});
