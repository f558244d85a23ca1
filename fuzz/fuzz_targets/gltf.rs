#![no_main]

// A GLB as it is, or else JSON with its buffer behind a form feed.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if bytes.starts_with(b"glTF") {
        baryview_fuzz::check(bytes);
    } else {
        baryview_fuzz::check(&baryview_fuzz::zip::stored(&["a.gltf", "a.bin"], bytes));
    }
});
