//! The objects of a PDF, with their numbers.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::{Filter, Pdf, Ref, Stream};

use crate::Error;

pub(super) struct File {
    pub(super) pdf: Pdf,
    next: Ref,
}

impl File {
    pub(super) fn new() -> Self {
        Self { pdf: Pdf::new(), next: Ref::new(1) }
    }

    pub(super) fn references<const N: usize>(&mut self) -> [Ref; N] {
        std::array::from_fn(|_| self.next.bump())
    }

    pub(super) fn add_stream(
        &mut self,
        id: Ref,
        bytes: &[u8],
        describe: impl FnOnce(&mut Stream),
    ) -> Result<(), Error> {
        let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(bytes).map_err(Error::internal)?;
        let packed = encoder.finish().map_err(Error::internal)?;
        describe(self.pdf.stream(id, &packed).filter(Filter::FlateDecode));
        Ok(())
    }
}
