#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    baryview_fuzz::check_format(bytes, b"# vtk", b"# vtk DataFile Version 3.0\ntitle\nASCII\n");
});
