use baryview::look::{Control, Look, PRESETS, Parameters, Scene, SceneSettings};
use proptest::prelude::*;
use proptest::sample::select;

use crate::{scene_of, seeded};

/// A key of `T`, and a value that it takes.
fn setting<T: Parameters + Default>() -> impl Strategy<Value = (String, String)> {
    (0..T::ALL.len()).prop_flat_map(|index| {
        let parameter = &T::ALL[index];
        let value = match parameter.control(&T::default()) {
            Control::Switch => "on|off".boxed(),
            Control::Number(bounds) => (0.0..=(bounds.max - bounds.min) / bounds.step)
                .prop_map(move |steps| (bounds.min + steps.floor() * bounds.step).to_string())
                .boxed(),
            Control::Limit => prop::num::f64::NORMAL.prop_map(|x| format!("{x:e}")).boxed(),
            Control::Colour => "[0-9a-f]{6}".boxed(),
            Control::Choice { options } => select(options).prop_map(|(key, _)| key.into()).boxed(),
            Control::Data => "(\\PC|[&=#%+ <>\"]){1,12}".boxed(),
            Control::Scale => "auto|[1-9](\\.5)?%?".boxed(),
            Control::Text { .. } => match &*parameter.key() {
                "direction" => "[1-9],-?[0-9],0\\.[1-9]".boxed(),
                "plane" => "none|[1-9],-?[1-9],0,[0-9]e-7".boxed(),
                _ => "none|(radius:1,2,3(,-?[0-9]){6}/)?distance:0(,[0-9]\\.5){5}".boxed(),
            },
            Control::Light => "off|-?[1-9][0-9],-?[1-8],[0-9a-f]{6}(,[1-9]\\.5)?".boxed(),
        };
        (Just(parameter.key()), value)
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_scene_survives_its_link(
        presets in prop::collection::vec(0..PRESETS.len(), 1..=4),
        looks in prop::collection::vec((1..=4, setting::<Look>()), 0..20),
        settings in prop::collection::vec(setting::<SceneSettings>(), 0..4),
        url in "\\PC{1,30}",
    ) {
        let mut scene = Scene::default();
        for (pane, &preset) in presets.iter().enumerate() {
            scene.set(&format!("{}.preset", pane + 1), PRESETS[preset].name).unwrap();
        }
        let looks = looks.into_iter().map(|(pane, (key, value))| (format!("{pane}.{key}"), value));
        for (key, value) in looks.chain(settings).chain([("url".into(), url)]) {
            scene.set(&key, &value).unwrap();
        }
        let link = scene.link();
        prop_assert!(link.bytes().all(|b| b.is_ascii_graphic() && !b"#<>\"'`".contains(&b)));
        prop_assert_eq!(scene_of(&link), scene);
    }

    #[test]
    fn any_text_leaves_a_scene_whose_link_is_sound(
        text in "(preset|camera|light1|min|bands|v|[1-5]\\.|[&=,%#.-]|[0-9]{1,3}|e99|nan|\\PC){0,30}",
    ) {
        let mut scene = Scene::default();
        scene.apply_link(&text);
        prop_assert_eq!(scene_of(&scene.link()), scene);
    }
}

#[test]
fn a_link_holds_only_what_differs_from_its_preset() {
    let link = "v=1&preset=enhanced-gooch&sharpen=2&2.preset=toon&camera=30,20,1&sample=relief";
    let verbose = "#sample=relief&sharpen=2.0&lighting=gooch&2.preset=toon&preset=enhanced-gooch";
    assert_eq!(scene_of(verbose).link(), link);
}

#[test]
fn what_cannot_be_used_is_skipped_with_its_reason_and_the_rest_is_applied() {
    for (pair, reason) in [
        ("colur=data", "no such key"),
        ("5.preset=toon", "no such key"),
        ("2.preset=cel", "no such preset"),
        ("bands=33", "0 to 32"),
        ("bands=1.5", "0 to 32"),
        ("ambient=NaN", "0 to 1"),
        ("material=red", "rrggbb"),
        ("map=jet", "viridis"),
        ("light1=0,91,ffffff", "azimuth"),
        ("camera=1,2,0", "yaw"),
        ("plane=0,0,0,1", "not zero"),
        ("plane=1,2,3", "a,b,c,d"),
        ("direction=0,0,0", "not all zero"),
        ("measure=angle:0,0,0,1,1,1", "three"),
        ("unit=ft", "mm"),
        ("data=%E2%2", "broken % escape"),
        ("data=%FF", "broken % escape"),
        ("v=2", "newer Baryview"),
        ("v=one", "not a version"),
    ] {
        let mut scene = Scene::default();
        let skipped = scene.apply_link(&format!("preset=toon&{pair}&wireframe=on"));
        assert!(
            matches!(&*skipped, [one] if one.contains(pair) && one.contains(reason)),
            "{skipped:?}"
        );
        assert_eq!(scene, scene_of("preset=toon&wireframe=on"));
    }
}

#[test]
fn keys_left_out_return_to_the_presets_but_the_mesh_and_the_camera_stay() {
    let kept = "sample=torus&camera=1,2,3&projection=orthographic";
    let mut scene = scene_of(&format!("preset=toon&bands=3&2.preset=gooch&background=dark&{kept}"));
    scene.apply_link("preset=phong");
    assert_eq!(scene, scene_of(&format!("preset=phong&{kept}")));
    scene.apply_link("camera=4,5");
    assert_eq!(scene, scene_of("sample=torus&camera=4,5"));
}

#[test]
fn typed_limits_do_not_outlive_their_data() {
    let mut scene = scene_of("min=-1&max=1");
    scene.edit("map", "turbo").unwrap();
    assert_eq!(scene.panes[0].look.max, Some(1.0));
    scene.edit("data", "valence").unwrap();
    assert_eq!(scene, scene_of("map=turbo&data=valence"));
}
