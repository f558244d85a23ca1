#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    baryview_fuzz::check_format(bytes, b"<VTKFile", b"<VTKFile>");
});
