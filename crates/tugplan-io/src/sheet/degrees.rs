//! Positions as charts and people write them: `22.61`, `22°36.6'N`, `N 22 36 36`, or both halves in one cell.

use unicode_normalization::UnicodeNormalization;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Latitude,
    Longitude,
}

/// Degrees north or east, with the axis if a hemisphere names it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Angle {
    pub degrees: f64,
    pub axis: Option<Axis>,
}

const HEMISPHERES: [char; 4] = ['N', 'S', 'E', 'W'];
const SEPARATORS: [char; 9] = ['°', '\'', '"', '′', '’', '”', ' ', ':', '-'];

fn normalised(text: &str) -> String {
    let text = text.replace(['º', '˚'], "°").replace('´', "'").replace('−', "-");
    text.nfkc().collect::<String>().to_uppercase().trim_matches(['(', ')', '[', ']', ' ']).to_owned()
}

pub fn angle(written: &str) -> Result<Angle, String> {
    read_angle(&normalised(written))
        .ok_or_else(|| format!("{written:?} is not a latitude or longitude; write 22.61 or 22°36.6'N"))
}

fn read_angle(text: &str) -> Option<Angle> {
    let text = text.trim_matches([' ', ',', ';', '/']);
    if let Some(degrees) = text.replace(',', ".").parse::<f64>().ok().filter(|degrees| degrees.is_finite()) {
        return Some(Angle { degrees, axis: None });
    }
    let hemisphere = text.chars().find(|c| HEMISPHERES.contains(c));
    let body = match hemisphere {
        Some(letter) => text.strip_prefix(letter).or(text.strip_suffix(letter))?.trim(),
        None => text,
    };
    let is_negative = body.starts_with('-');
    if is_negative && matches!(hemisphere, Some('N' | 'E')) {
        return None;
    }
    let mut parts: Vec<&str> = body.trim_start_matches('+').split(SEPARATORS).filter(|part| !part.is_empty()).collect();
    // A navigation receiver runs degrees and minutes together, as 2236.6N.
    if let ([only], Some(_)) = (&parts[..], hemisphere)
        && let whole @ 4..=5 = only.bytes().take_while(u8::is_ascii_digit).count()
    {
        parts = vec![&only[..whole - 2], &only[whole - 2..]];
    }
    let mut size = 0.0;
    for (index, part) in parts.iter().enumerate() {
        let value: f64 = part.replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite())?;
        let is_last = index + 1 == parts.len();
        if index > 2 || (index > 0 && value >= 60.0) || (!is_last && part.contains(['.', ','])) {
            return None;
        }
        size += value / 60_f64.powi(index as i32);
    }
    let sign = if is_negative || matches!(hemisphere, Some('S' | 'W')) { -1.0 } else { 1.0 };
    let axis = hemisphere.map(|letter| if matches!(letter, 'N' | 'S') { Axis::Latitude } else { Axis::Longitude });
    (!parts.is_empty()).then_some(Angle { degrees: sign * size, axis })
}

/// The two halves of a position, in the order written.
pub fn pair(written: &str) -> Result<[Angle; 2], String> {
    let text = normalised(written);
    let halves = |at: usize| Some([read_angle(&text[..at])?, read_angle(&text[at..])?]);
    let letters: Vec<usize> = text.match_indices(HEMISPHERES).map(|(at, _)| at).collect();
    // The middle one of an odd number of marks parts two halves of the same form.
    let at_middle = |mark: &str| {
        let marks: Vec<usize> = text.match_indices(mark).map(|(at, _)| at).collect();
        if marks.len() % 2 == 1 { halves(marks[marks.len() / 2]) } else { None }
    };
    let angles = match letters[..] {
        [0, second] => halves(second),
        [first, _] => halves(first + 1),
        // Alone, 22,61 and 22°36 are one number each.
        [] if read_angle(&text).is_some() => None,
        [] => [";", "/", ", ", " ", ","].into_iter().find_map(at_middle),
        _ => None,
    };
    angles.ok_or_else(|| format!("{written:?} is not a position; write 22.61, 113.61 or 22°36.6'N 113°36.6'E"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_agree() {
        for text in ["-22.61", "22,61 S", "22°36.6'S", "S 22° 36′ 36″", "22-36.6s", "-22 36 36", "2236.6S", "22º36,6'W"]
        {
            assert!((angle(text).unwrap().degrees + 22.61).abs() < 1e-9, "{text}");
        }
        assert_eq!(angle("-0°30'").unwrap().degrees, -0.5);
        for text in
            ["22.6,-113.5", "22,6; -113,5", "22,6 -113,5", "22°36'N, 113°30'W", "N22 36 W113 30", "(22.6, -113.5)"]
        {
            let [lat, lon] = pair(text).unwrap().map(|angle| angle.degrees);
            assert!((lat - 22.6).abs() < 1e-9 && (lon + 113.5).abs() < 1e-9, "{text}");
        }
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["22°61'N", "-22.6N", "22.5 30", "N", "NaN", "22N36", "1 2 3 4", "north"] {
            assert!(angle(text).is_err(), "{text}");
        }
        for text in ["22,61", "22.61", "22 36", "22°36'N", "POINT(113.6 22.6)"] {
            assert!(pair(text).is_err(), "{text}");
        }
    }
}
