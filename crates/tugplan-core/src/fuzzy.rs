use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use serde::{Deserialize, Serialize, Serializer};

/// A fuzzy duration in minutes: possible from `a` to `d`, and fully plausible from `b` to `c`.
///
/// Build one from four corners, `[10.0, 13.0, 15.0, 20.0].into()`, or from one certain number, `15.0.into()`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Trapezoid([f64; 4]);

impl Trapezoid {
    /// `[a, b, c, d]`.
    pub fn corners(self) -> [f64; 4] {
        self.0
    }

    /// The least duration that covers this one with the given confidence under the Me measure, (28).
    pub fn at_least(self, confidence: f64, optimism: f64) -> f64 {
        at_confidence(self.0, confidence, optimism)
    }

    /// The greatest duration that this one covers with the given confidence under the Me measure, (29).
    pub fn at_most(self, confidence: f64, optimism: f64) -> f64 {
        let [a, b, c, d] = self.0;
        at_confidence([d, c, b, a], confidence, optimism)
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self(std::array::from_fn(|corner| self.0[corner] + other.0[corner]))
    }
}

fn at_confidence([a, b, c, d]: [f64; 4], confidence: f64, optimism: f64) -> f64 {
    if confidence < optimism {
        a + confidence / optimism * (b - a)
    } else if optimism == 1.0 {
        c
    } else {
        c + (confidence - optimism) / (1.0 - optimism) * (d - c)
    }
}

impl From<f64> for Trapezoid {
    fn from(minutes: f64) -> Self {
        Self([minutes; 4])
    }
}

impl From<[f64; 4]> for Trapezoid {
    fn from(corners: [f64; 4]) -> Self {
        Self(corners)
    }
}

impl Serialize for Trapezoid {
    fn serialize<S: Serializer>(&self, writer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(writer)
    }
}

impl<'de> Deserialize<'de> for Trapezoid {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_any(OneOrFour)
    }
}

struct OneOrFour;

impl<'de> Visitor<'de> for OneOrFour {
    type Value = Trapezoid;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("one number, or the four corners of a trapezoid")
    }
    fn visit_f64<E>(self, minutes: f64) -> Result<Trapezoid, E> {
        Ok(minutes.into())
    }
    fn visit_i64<E>(self, minutes: i64) -> Result<Trapezoid, E> {
        Ok((minutes as f64).into())
    }
    fn visit_u64<E>(self, minutes: u64) -> Result<Trapezoid, E> {
        Ok((minutes as f64).into())
    }
    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Trapezoid, A::Error> {
        let corners = Vec::<f64>::deserialize(de::value::SeqAccessDeserializer::new(list))?;
        let count = corners.len();
        corners.try_into().map(Trapezoid).map_err(|_| de::Error::invalid_length(count, &self))
    }
}

impl JsonSchema for Trapezoid {
    fn schema_name() -> Cow<'static, str> {
        "Trapezoid".into()
    }
    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A fuzzy duration in minutes: four corners in rising order, or one certain number.",
            "anyOf": [
                {"type": "number", "minimum": 0},
                {"type": "array", "items": {"type": "number", "minimum": 0}, "minItems": 4, "maxItems": 4}
            ]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SERVICE: Trapezoid = Trapezoid([10.0, 13.0, 15.0, 20.0]);

    #[test]
    fn confidence_at_or_above_optimism_follows_equations_28_and_29() {
        assert_eq!((SERVICE.at_least(0.5, 0.5), SERVICE.at_most(0.5, 0.5)), (15.0, 13.0));
        assert_eq!((SERVICE.at_least(0.75, 0.5), SERVICE.at_most(0.75, 0.5)), (17.5, 11.5));
        assert_eq!((SERVICE.at_least(1.0, 1.0), SERVICE.at_most(1.0, 1.0)), (15.0, 13.0));
    }

    #[test]
    fn confidence_below_optimism_takes_the_other_branch() {
        assert_eq!((SERVICE.at_least(0.25, 0.5), SERVICE.at_most(0.25, 0.5)), (11.5, 17.5));
        assert_eq!((SERVICE.at_least(0.0, 1.0), SERVICE.at_most(0.0, 1.0)), (10.0, 20.0));
    }
}
