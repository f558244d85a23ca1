//! Numbers in text.

use baryview::io::ReadErrorKind::Malformed;
use proptest::prelude::*;

use crate::properties::seeded;
use crate::support::{open, refused};

/// What these words are read as, in a column of a text PLY.
fn read(words: &[impl AsRef<str>]) -> Vec<f64> {
    let vertices: String = words
        .iter()
        .enumerate()
        .map(|(n, word)| format!("{n} {} 0 {}\n", n * n, word.as_ref()))
        .collect();
    let corners: String = (0..words.len()).map(|n| format!(" {n}")).collect();
    let mesh = open(format!(
        "ply\nformat ascii 1.0\nelement vertex {count}\nproperty float x\nproperty float y\nproperty float z\n\
         property double q\nelement face 1\nproperty list int int vertex_indices\nend_header\n{vertices}{count}{corners}",
        count = words.len()
    ));
    mesh.properties()[0].values().to_vec()
}

#[test]
fn every_notation() {
    let spellings = [
        ("+1", 1.0),
        ("2.", 2.0),
        ("-.8e-1", -0.08),
        ("1.5E+002", 150.0),
        ("1,25", 1.25),
        ("-1,5e-3", -0.0015),
        ("0.25D+01", 2.5),
        ("1d2", 100.0),
        ("0.5-100", 0.5e-100),
        ("\u{2212}3", -3.0),
        ("00000000012", 12.0),
        ("123456789012", 123_456_789_012.0),
        ("9007199254740993", 9_007_199_254_740_992.0),
        ("0.1000000000000000055511151231257827", 0.1),
        ("1e-0000000005", 1e-5),
        ("5e-324", 5e-324),
    ];
    assert_eq!(read(&spellings.map(|(word, _)| word)), spellings.map(|(_, value)| value));
}

#[test]
fn every_spelling_of_no_value() {
    let words = [
        "nan",
        "-NaN",
        "-nan(ind)",
        "1.#QNAN",
        "-1.#IND00",
        "1.#INF00e+000",
        "-inf",
        "Infinity",
        "1e999",
        "1,#QNAN",
    ];
    assert!(read(&words).iter().all(|value| value.is_nan()));
}

#[test]
fn what_is_no_number_is_refused_with_its_line() {
    for word in ["1.2.3", "1e", "--1", "1x", "1,234.5", "0x10", ".", "1.0-2.0"] {
        let error =
            refused(format!("v 0 0 0\r\n\rv 1 {word} 0\n"), Malformed, &format!("“{word}”"));
        assert_eq!(error.line(), Some(3));
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn rounds_as_the_standard_library_does(
        words in prop::collection::vec(r"-?[0-9]{1,10}(\.[0-9]{0,20})?(e[-+]?[0-2]?[0-9])?", 100),
    ) {
        let expected: Vec<u64> = words.iter().map(|word| word.parse::<f64>().unwrap().to_bits()).collect();
        prop_assert_eq!(read(&words).into_iter().map(f64::to_bits).collect::<Vec<_>>(), expected);
    }
}
