//! What a reader passes over, so that it can be reported in one sentence.

/// The things that many files hold and the mesh does not.
#[derive(Clone, Copy)]
pub(in crate::io) enum Omission {
    Normals,
    TextureCoordinates,
    Materials,
    Groups,
    Lines,
    Points,
    Transparency,
    VertexNumbers,
    FaceNumbers,
    Attributes,
    ColourStatements,
}

/// In the order of [`Omission`].
const NAMES: [&str; 11] = [
    "stored normals",
    "texture coordinates",
    "materials",
    "groups",
    "lines",
    "points",
    "transparency",
    "numbers after a position that are no colour",
    "numbers after a face that are no colour",
    "attribute bytes that are no colour",
    "“vc” statements",
];

/// How many things with names from the file are listed.
const MOST_NAMED: usize = 12;

#[derive(Default)]
pub(in crate::io) struct Omissions {
    common: [bool; NAMES.len()],
    named: Vec<String>,
}

impl Omissions {
    #[inline(always)]
    pub fn add(&mut self, omission: Omission) {
        self.common[omission as usize] = true;
    }

    pub fn remove(&mut self, omission: Omission) {
        self.common[omission as usize] = false;
    }

    pub fn add_named(&mut self, name: String) {
        self.named.push(name);
    }

    pub fn sentence(&self) -> Option<String> {
        let common = NAMES.into_iter().zip(self.common).filter(|pair| pair.1).map(|pair| pair.0);
        let named = self.named.iter().take(MOST_NAMED).map(String::as_str);
        let more = format!("{} more", self.named.len().saturating_sub(MOST_NAMED));
        let more = (self.named.len() > MOST_NAMED).then_some(more.as_str());
        let names: Vec<&str> = common.chain(named).chain(more).collect();
        (!names.is_empty()).then(|| format!("Left out {}.", listed(&names)))
    }
}

/// Such as `a, b and c`.
pub(in crate::io) fn listed(names: &[&str]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => names.concat(),
    }
}
