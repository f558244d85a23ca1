//! What a column's title says about it.

use crate::mesh::Element;

/// What follows a noun in the title of its numbers, as in `Cell ID`.
const INDEX_WORDS: &str = "id ids index idx number num no nr tag";
const AXIS_PREFIXES: &str = "point vertex node centroid centre center cellcenter location loc";
/// These may also be followed by a digit, as in ParaView's `Points:0`.
const NUMBERED_AXIS_PREFIXES: &str =
    "points position pos coordinates coordinate coords coord coor coordcoor cellcenters";
const AXIS_SUFFIXES: &str = "coordinate coord location position pos mm cm m";
const UNITS: &str = "m mm cm um µm nm km in ft s ms K °C °F ° deg rad N kN Pa kPa MPa GPa bar psi \
    kg g J W V A Hz %";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Title {
    Names(Element),
    /// Such as `cell` or `face_label`, which are as often the results of a segmentation.
    MayName(Element),
    /// Such as `id`, which does not say of what.
    Index,
    /// Such as `vertex1` or `v_a`.
    Corner,
    Other,
}

/// In lower case, without punctuation or a unit in brackets.
fn word(title: &str) -> String {
    let name = title.split(['(', '[']).next().unwrap_or(title);
    name.chars()
        .filter(|&letter| !" _-.:#/".contains(letter))
        .collect::<String>()
        .to_ascii_lowercase()
}

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|other| other == word)
}

pub(super) fn classify(title: &str) -> Title {
    let word = word(title);
    let word = word.strip_prefix("vtkoriginal").or(word.strip_prefix("global")).unwrap_or(&word);
    let after = |nouns: &str, rest_fits: &dyn Fn(&str) -> bool| {
        nouns.split(' ').filter_map(|noun| word.strip_prefix(noun)).any(rest_fits)
    };
    let is_index = |rest: &str| rest.is_empty() || is_among(rest, INDEX_WORDS);
    let is_label = |rest: &str| rest == "label";
    let is_corner =
        |rest: &str| matches!(rest.as_bytes(), [b'0'..=b'3' | b'a'..=b'c' | b'i'..=b'k']);
    // With a unit, `Edge (mm)` is a length.
    if title.contains(['(', '[']) {
        Title::Other
    } else if after("vertex vert node point", &is_index) || is_among(word, "vid nid nodelabel") {
        Title::Names(Element::Vertex)
    } else if after("vertex point", &is_label) {
        Title::MayName(Element::Vertex)
    } else if is_among(word, "cell element elem") || after("face triangle cell", &is_label) {
        Title::MayName(Element::Face)
    } else if after("face triangle tri facet polygon cell element elem", &is_index)
        || is_among(word, "fid elementlabel")
    {
        Title::Names(Element::Face)
    } else if after("edge", &is_index) {
        Title::Names(Element::Edge)
    } else if after("vertex vert node v endnodes", &is_corner) {
        Title::Corner
    } else if title == "#" || is_among(word, "id index idx number no nr i unnamed0") {
        Title::Index
    } else {
        Title::Other
    }
}

/// Whether the title is that of a program that counts from one, as Abaqus and MATLAB do.
pub(super) fn counts_from_one(title: &str) -> bool {
    let word = word(title);
    is_among(&word, "nodelabel elementlabel") || word.starts_with("endnodes")
}

/// Whether the title is in the words of finite elements, which are often counted from one.
pub(super) fn may_count_from_one(title: &str) -> bool {
    let word = word(title);
    ["node", "nid", "elem", "cell"].iter().any(|noun| word.starts_with(noun))
}

/// The titles of x, y and z among `titles`, by their places. There may be no z.
pub(super) fn axes(titles: &[&str]) -> Option<([usize; 2], Option<usize>)> {
    let words: Vec<String> = titles.iter().map(|title| word(title)).collect();
    let from = |first: usize, [x, y, z]: [char; 3]| {
        let (prefix, suffix) = words[first].rsplit_once(x)?;
        let is_named = x == 'x' && (prefix.is_empty() || is_among(prefix, AXIS_PREFIXES));
        let fits = (is_named || is_among(prefix, NUMBERED_AXIS_PREFIXES))
            && (suffix.is_empty() || is_among(suffix, AXIS_SUFFIXES));
        let find = |axis: char| {
            let wanted = format!("{prefix}{axis}{suffix}");
            words.iter().position(|word| *word == wanted)
        };
        fits.then(|| Some(([first, find(y)?], find(z))))?
    };
    let mut letters = [['x', 'y', 'z'], ['0', '1', '2'], ['1', '2', '3']].into_iter();
    letters.find_map(|letters| (0..words.len()).find_map(|first| from(first, letters)))
}

/// Whether a cell in a row of text is a unit rather than a title.
pub(super) fn is_unit(cell: &str) -> bool {
    cell.starts_with(['(', '['])
        || super::first_row::is_dash(cell.as_bytes())
        || cell
            .split('/')
            .all(|part| is_among(part.trim_end_matches(['^', '2', '3', '²', '³']), UNITS))
}
