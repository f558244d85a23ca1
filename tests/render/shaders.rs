//! The shaders, checked by naga as the browsers' GPUs would get them.

use std::collections::BTreeMap;

use baryview::Element;
use baryview::look::{Control, Look, PRESETS, Parameters};
use baryview::model::{FieldKind, MeshFacts};
use baryview::render::shader::{Flag, Variant};
use baryview::render::{Plan, Uniforms};
use naga::back::glsl;
use naga::valid::{Capabilities, ValidationFlags, Validator};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

const RANDOM_LOOKS: usize = 300;

fn parse(variant: Variant) -> naga::Module {
    let source = variant.source();
    naga::front::wgsl::parse_str(&source)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(&source)))
}

/// A look with every switch and choice thrown at random, and so any shader that a link can reach.
fn random_look(random: &mut TestRng) -> Look {
    let mut look = Look::default();
    for parameter in Look::ALL {
        let values = match (parameter.control(&look), &*parameter.key()) {
            (Control::Switch, _) => vec!["on", "off"],
            (Control::Choice { options }, _) => options.iter().map(|(key, _)| *key).collect(),
            (Control::Data, _) => {
                vec!["vertex", "edge", "face", "vertex-labels", "edge-labels", "face-labels"]
            }
            (Control::Light, _) => vec!["off", "10,20,ffffff", "10,20,ffffff,2"],
            (_, "sharpen" | "isolines" | "occlusion") => vec!["0", "1"],
            _ => continue,
        };
        parameter.set(&mut look, values[random.random_range(0..values.len())]).unwrap();
    }
    look
}

fn variants() -> BTreeMap<Variant, String> {
    let kinds = [("vertex", Element::Vertex), ("edge", Element::Edge), ("face", Element::Face)];
    let fields = kinds.into_iter().chain([("edge-mean", Element::Edge)]);
    let labels = kinds.map(|(name, on)| (format!("{name}-labels"), on, FieldKind::Labels));
    let fields: Vec<_> =
        fields.map(|(name, on)| (name.into(), on, FieldKind::Numbers)).chain(labels).collect();
    let facts = [false, true].map(|has_corner_colours| MeshFacts {
        solid: true,
        has_vertex_colours: true,
        has_corner_colours,
        has_face_colours: true,
        has_textures: has_corner_colours,
        fields: fields.clone(),
        ..MeshFacts::default()
    });
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let presets = PRESETS.iter().map(|preset| preset.look());
    let looks = presets.chain((0..RANDOM_LOOKS).map(|_| random_look(&mut random)));
    let segments = [Flag::SEGMENTS, Flag::MARKED_EDGES, Flag::HIDDEN];
    let marks = [
        &segments[..1],
        &segments[..2],
        &segments,
        &[Flag::SEGMENTS, Flag::RIDGES],
        &[Flag::SEGMENTS, Flag::VALLEYS],
        &[Flag::SEGMENTS, Flag::HATCHING, Flag::BIASED_SURFACE],
        &[Flag::SEGMENTS, Flag::CREASES],
        &[Flag::CONTOURS],
        &[Flag::LIGHT_REGIONS, Flag::BARYCENTRIC, Flag::CORNER_IN_INDEX, Flag::BACK_FACES],
        &[Flag::SHADOW_MAP],
        &[Flag::SHADOW_MAP, Flag::PER_FACE],
        &[Flag::SHADOW_MAP, Flag::CORNER_IN_INDEX],
    ];
    let uncut = looks
        .flat_map(|look| {
            facts.each_ref().map(|facts| {
                (Plan::with_matcap(&look, facts, Some(0)).variant, format!("{look:?}"))
            })
        })
        .chain(marks.map(|flags| (Variant::of(flags), format!("{flags:?}"))))
        .collect::<Vec<_>>();
    let cut = |(mut variant, origin): (Variant, String)| {
        variant.add(&[Flag::CUT]);
        (variant, origin + ", cut")
    };
    // The other programs come last.
    let some =
        uncut.iter().step_by(10).chain(uncut.iter().rev().take(marks.len())).cloned().map(cut);
    let caps =
        [&[Flag::CAP][..], &[Flag::CAP, Flag::SEGMENTS]].map(|it| (Variant::of(it), "cap".into()));
    uncut.iter().cloned().chain(some).chain(caps).collect()
}

#[test]
fn every_shader_is_valid_and_translates_to_webgl2() {
    let variants = variants();
    assert!(variants.len() > RANDOM_LOOKS / 2);
    for &flag in Flag::ALL {
        let count = variants.keys().filter(|variant| variant.has(flag)).count();
        assert!(0 < count && count < variants.len(), "{flag:?} is not tried both on and off");
    }
    let options = glsl::Options {
        version: glsl::Version::Embedded { version: 300, is_webgl: true },
        ..Default::default()
    };
    for (variant, origin) in variants {
        let module = parse(variant);
        let mut validator = Validator::new(ValidationFlags::all(), Capabilities::empty());
        let info = validator.validate(&module).unwrap_or_else(|e| panic!("{origin}: {e:?}"));
        for entry in &module.entry_points {
            let stage = glsl::PipelineOptions {
                shader_stage: entry.stage,
                entry_point: entry.name.clone(),
                multiview: None,
            };
            let mut text = String::new();
            glsl::Writer::new(&mut text, &module, &info, &options, &stage, Default::default())
                .and_then(|mut writer| writer.write())
                .unwrap_or_else(|error| panic!("{origin}: {error}"));
            assert!(text.starts_with("#version 300 es") && !text.contains("flat "), "{origin}");
        }
    }
}

#[test]
fn the_uniforms_are_laid_out_as_the_shaders_read_them() {
    let module = parse(Variant::default());
    let (_, uniforms) =
        module.types.iter().find(|(_, found)| found.name.as_deref() == Some("Uniforms")).unwrap();
    let naga::TypeInner::Struct { members, span } = &uniforms.inner else { panic!("not a struct") };
    let offsets: Vec<_> = members
        .iter()
        .map(|field| (field.name.as_deref().unwrap(), field.offset as usize))
        .collect();
    assert_eq!(offsets, Uniforms::FIELDS);
    assert_eq!(*span as usize, size_of::<Uniforms>());
}
