//! Composes the WGSL files into one shader for a set of flags.
//!
//! The files may hold `#if A B`, `#elif`, `#else` and `#endif` lines; a condition holds when any
//! of its flags is set. WGSL's own constants cannot remove a varying, and those cost the most.

use crate::look::ColourScale;

/// A table's texture is in slices of 1024 × 256 texels, each uploaded in one short step.
pub const TABLE_WIDTH: u32 = 1024;
pub const TABLE_HEIGHT: u32 = 256;

macro_rules! flags {
    ($($flag:ident)+) => {
        /// Spelt as in the shaders, so that one search finds both sides.
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Flag { $($flag,)+ }

        impl Flag {
            pub const ALL: &[Self] = &[$(Self::$flag,)+];
        }

        const FLAG_NAMES: &[&str] = &[$(stringify!($flag),)+];
    };
}

flags! {
    PER_FACE CORNER_IN_INDEX BARYCENTRIC PIXEL_NORMALS

    DATA LABELS BLENDED_VALUE BLENDED_COLOUR FACE_COLOUR REGION_VALUES REGION_COLOURS
    DIAGRAM NORMAL_COLOUR CURVATURE_COLOUR COLOUR_ON_VERTICES COLOUR_ON_EDGES CORNER_COLOURS
    TEXTURE

    HIGHLIGHT BLINN TOON GOOCH SECOND_LIGHT MORE_LIGHTS POINT_LIGHTS
    LIGHT_PIXEL LIGHT_VERTEX LIGHT_TRIANGLE LIGHT_REGIONS LIGHT_ON_EDGES BACK_FACES

    SHARPEN SCREEN_CURVATURE MESH_CURVATURE CURVATURE_SCALING RADIANCE_SCALING

    WIREFRAME VERTEX_BORDERS EDGE_BORDERS ISOLINES HALFTONE_INK HALFTONE_RGB BACK_TINT

    MARK CUT CAP

    CLAY METAL MATCAP ZEBRA RAKING EXAGGERATED SHADOWS OCCLUSION SUGGESTIVE_CONTOURS BLENDED_EDGES

    SEGMENTS MARKED_EDGES HIDDEN CREASES RIDGES VALLEYS HATCHING BIASED_SURFACE CONTOURS SHADOW_MAP
}

/// A set of flags, and so one shader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Variant(u128);

const _: () = assert!(Flag::ALL.len() <= u128::BITS as usize);

macro_rules! files {
    ($($name:literal),+) => { &[$({
        const FILE: &[u8] = include_bytes!(concat!("../../shaders/", $name, ".wgsl"));
        const CODE: [u8; without_comments(FILE, &mut [0; FILE.len()])] = {
            let mut code = [0; _];
            without_comments(FILE, &mut code);
            code
        };
        match str::from_utf8(&CODE) {
            Ok(code) => code,
            Err(_) => panic!("a shader is not UTF-8"),
        }
    }),+] };
}

/// Copies all but comments and indentation, which every visit would download, and gives the length.
const fn without_comments(file: &[u8], code: &mut [u8]) -> usize {
    let (mut at, mut length, mut is_comment) = (0, 0, false);
    while at < file.len() {
        let byte = file[at];
        at += 1;
        is_comment =
            byte != b'\n' && (is_comment || byte == b'/' && at < file.len() && file[at] == b'/');
        let starts_line = length == 0 || code[length - 1] == b'\n';
        if !(is_comment || starts_line && byte.is_ascii_whitespace()) {
            code[length] = byte;
            length += 1;
        }
    }
    length
}

const SHARED: &[&str] = files!["uniforms", "tables", "vectors", "section"];

/// The files of one pass, which end in its entry points.
struct Program {
    name: &'static str,
    files: &'static [&'static str],
}

const SURFACE: Program = Program {
    name: "surface",
    files: files![
        "points",
        "regions",
        "data",
        "texture",
        "enhancement",
        "lighting",
        "toon",
        "gooch",
        "matcaps",
        "relief",
        "occlusion",
        "shadows",
        "suggestive",
        "overlays",
        "varyings",
        "vertex",
        "fragment"
    ],
};

/// The flag that chooses each of the other programs.
const PROGRAMS: &[(Flag, Program)] = &[
    (Flag::SEGMENTS, Program { name: "segments", files: files!["lines", "segments"] }),
    (Flag::CONTOURS, Program { name: "contours", files: files!["lines", "contours"] }),
    (Flag::SHADOW_MAP, Program { name: "shadow map", files: files!["shadow_map"] }),
    (Flag::CAP, Program { name: "cap", files: files!["cap"] }),
];

impl Variant {
    pub fn of(flags: &[Flag]) -> Self {
        Self(flags.iter().fold(0, |bits, flag| bits | 1 << *flag as u32))
    }

    pub fn add(&mut self, flags: &[Flag]) {
        self.0 |= Self::of(flags).0;
    }

    pub fn add_if(&mut self, condition: bool, flag: Flag) {
        self.0 |= u128::from(condition) << flag as u32;
    }

    pub fn without(self, flags: &[Flag]) -> Self {
        Self(self.0 & !Self::of(flags).0)
    }

    pub fn has(self, flag: Flag) -> bool {
        self.0 & Self::of(&[flag]).0 != 0
    }

    fn chosen_program(self) -> &'static Program {
        PROGRAMS.iter().find(|(flag, _)| self.has(*flag)).map_or(&SURFACE, |(_, program)| program)
    }

    /// The name of its program, for labels.
    pub fn program(self) -> &'static str {
        self.chosen_program().name
    }

    /// WGSL with the entry point `vertex` and, but for a shadow map, `fragment`.
    pub fn source(self) -> String {
        let mut source = format!(
            "const TABLE_WIDTH_BITS = {}u;\nconst TABLE_HEIGHT_BITS = {}u;\nconst RAMP_LENGTH = {}.0;\nconst MATCAP_SIDE = {}u;\n",
            TABLE_WIDTH.ilog2(),
            TABLE_HEIGHT.ilog2(),
            ColourScale::RAMP_LENGTH,
            super::MATCAP_SIDE
        );
        for file in SHARED.iter().chain(self.chosen_program().files) {
            self.append_active_lines(file, &mut source);
        }
        source
    }

    fn append_active_lines(self, file: &str, source: &mut String) {
        #[derive(PartialEq)]
        enum Branch {
            Active,
            NoneYet,
            Done,
        }
        let mut open = Vec::new();
        for line in file.lines() {
            let (directive, names) = line.split_once(' ').unwrap_or((line, ""));
            match directive {
                "#if" | "#elif" | "#else" => {
                    let undecided = directive == "#if" || open.pop() == Some(Branch::NoneYet);
                    let holds = directive == "#else" || self.has_any(names);
                    open.push(match (undecided, holds) {
                        (true, true) => Branch::Active,
                        (true, false) => Branch::NoneYet,
                        (false, _) => Branch::Done,
                    });
                }
                "#endif" => drop(open.pop()),
                _ if open.iter().all(|branch| *branch == Branch::Active) => {
                    source.extend([line, "\n"])
                }
                _ => {}
            }
        }
    }

    fn has_any(self, names: &str) -> bool {
        let bit = |name| FLAG_NAMES.iter().position(|known| *known == name).expect("a known flag");
        names.split(' ').fold(0, |bits, name| bits | 1 << bit(name)) & self.0 != 0
    }
}
