//! Which half of a brain a file is about. Both halves of a template have the same number of
//! vertices, so only names show that data is put on the wrong one.

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Hemisphere {
    Left,
    Right,
}

impl Hemisphere {
    /// From a name such as `lh.pial`, `white_left.gii`, `S1.L.inflated.surf.gii`,
    /// `sub-01_hemi-L_curv.shape.gii` or `CortexLeft`, unless it has both.
    pub fn in_name(name: &str) -> Option<Self> {
        let name = name.rsplit(['/', '\\']).next()?.to_ascii_lowercase();
        let has = |words: [&str; 4]| {
            name.split(|letter: char| !letter.is_alphanumeric()).any(|word| words.contains(&word))
        };
        match (has(["l", "lh", "left", "cortexleft"]), has(["r", "rh", "right", "cortexright"])) {
            (true, false) => Some(Self::Left),
            (false, true) => Some(Self::Right),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
        }
    }
}
