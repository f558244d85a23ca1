//! A cursor over binary data.

use super::{Numbers, Scalar};
use crate::io::ReadError;
use crate::io::error::Cause;
use crate::io::read::Result;

pub(in crate::io) struct Bytes<'a> {
    pub rest: &'a [u8],
    pub big_endian: bool,
}

impl<'a> Bytes<'a> {
    pub fn big_endian(rest: &'a [u8]) -> Self {
        Self { rest, big_endian: true }
    }

    /// `what` names the part of the file, if it ends there.
    pub fn take(&mut self, length: u64, what: &'static str) -> Result<&'a [u8]> {
        let taken = usize::try_from(length).ok().and_then(|length| self.rest.split_off(..length));
        taken.ok_or_else(|| Cause::CutShort(what).into())
    }

    pub fn number(&mut self, scalar: Scalar, what: &'static str) -> Result<f64> {
        let bytes = self.take(scalar.size() as u64, what)?;
        scalar.read(bytes, self.big_endian).ok_or_else(|| ReadError::from(Cause::CutShort(what)))
    }

    /// An unsigned number of 32 bits.
    pub fn count(&mut self, what: &'static str) -> Result<u64> {
        Ok(self.number(Scalar::U32, what)? as u64)
    }

    pub fn numbers(
        &mut self,
        scalar: Scalar,
        count: u64,
        what: &'static str,
    ) -> Result<Numbers<'a>> {
        let bytes = self.take(count.saturating_mul(scalar.size() as u64), what)?.into();
        Ok(Numbers::Packed { scalar, big_endian: self.big_endian, bytes })
    }
}
