#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let names = ["3D/3dmodel.model", "3D/a.model", "Metadata/model_settings.config", "a.png"];
    baryview_fuzz::check(&baryview_fuzz::zip::stored(&names, bytes));
});
