//! Writing a file whole, or not at all.

use std::fs::File;
use std::io::{BufWriter, Result, Write};
use std::path::Path;

/// Writes beside the file, or beside what it links to, and then renames. A pipe or a device is written directly.
///
/// # Errors
///
/// Those of `fill`, and of the file system.
pub fn write_whole(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let fill_file = |file: &File| {
        let mut out = BufWriter::new(file);
        fill(&mut out).and_then(|()| out.flush())
    };
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return fill_file(&File::options().write(true).open(path)?);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let create = |name: &Path| File::create_new(name);
    let file = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create)?;
    fill_file(file.as_file())?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}
