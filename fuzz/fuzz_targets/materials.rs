#![no_main]

// An OBJ or a PLY, with a material library and a texture.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    baryview_fuzz::check(&baryview_fuzz::zip::stored(&["a.obj", "a.mtl", "a.tga"], bytes));
});
