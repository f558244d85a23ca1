#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    baryview_fuzz::check_format(bytes, b"\xFF\xFF", b"#!ascii version of lh.pial\n");
});
