//! Writes that cannot leave half a file, nor take a file from under a run that is adding to it.

use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

/// Why a file was not written. An earlier file of that name is as it was.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
#[non_exhaustive]
pub struct WriteError {
    /// The file.
    pub path: PathBuf,
    /// What went wrong.
    pub cause: io::Error,
}

/// While this lives, no [`Journal`](super::journal::Journal) can be opened on a file. Take one before reading a file
/// that is to be written back, so that nothing is added in between.
#[derive(Debug)]
pub struct Reservation {
    _locked: Option<File>,
}

impl Reservation {
    /// Fails if a run is adding to the file. A file that does not exist is not created.
    pub fn take(path: &Path) -> Result<Self, WriteError> {
        reserve(path).map_err(|cause| WriteError { path: path.to_owned(), cause })
    }
}

fn reserve(path: &Path) -> io::Result<Reservation> {
    // What cannot be opened for reading is no journal.
    match path.is_file().then(|| open_locked(path, || File::open(path), File::try_lock_shared)) {
        Some(Ok(None)) => {
            Err(io::Error::other("a running discover is adding to it; wait for that to end, or write to another file"))
        }
        locked => Ok(Reservation { _locked: locked.and_then(Result::ok).flatten() }),
    }
}

/// The file that is at `path` once the lock is held, or nothing if another holds it.
pub(super) fn open_locked(
    path: &Path,
    open: impl Fn() -> io::Result<File>,
    lock: impl Fn(&File) -> Result<(), TryLockError>,
) -> io::Result<Option<File>> {
    for _ in 0..8 {
        let file = open()?;
        match lock(&file) {
            Err(TryLockError::WouldBlock) => break,
            // A rename came between the opening and the lock.
            Ok(()) if !is_at(&file, path) => {}
            // Some network file systems cannot lock at all. That is no reason to refuse.
            _ => return Ok(Some(file)),
        }
    }
    Ok(None)
}

fn is_at(file: &File, path: &Path) -> bool {
    #[cfg(unix)]
    let identity = |data: fs::Metadata| std::os::unix::fs::MetadataExt::ino(&data);
    #[cfg(not(unix))]
    let identity = |data: fs::Metadata| (data.len(), data.modified().ok());
    file.metadata().ok().map(identity) == fs::metadata(path).ok().map(identity)
}

/// Lets `write` fill a temporary file beside `path`, and renames it over `path` once it is whole.
///
/// It refuses a file that is open as a [`Journal`](super::journal::Journal), whose later lines would be lost.
pub fn write_atomically(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), WriteError> {
    replace(path, write).map_err(|cause| WriteError { path: path.to_owned(), cause })
}

fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // A link is followed, not replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let existing = fs::metadata(&path).ok();
    match &existing {
        _ if !folder.is_dir() => return Err(io::Error::other(format!("there is no folder {}", folder.display()))),
        Some(existing) if !existing.is_file() => return Err(io::Error::other("it is not an ordinary file")),
        Some(existing) if existing.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        _ => {}
    }
    let _early = reserve(&path)?;
    // Created like any new file, so that it gets the usual permissions and not a temporary file's.
    let temporary = tempfile::Builder::new().prefix(".ncross-").make_in(folder, |path| File::create_new(path))?;
    let mut buffered = BufWriter::new(temporary.as_file());
    write(&mut buffered)?;
    buffered.into_inner()?.sync_all()?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions())?;
    }
    // A run may have created the file meanwhile.
    let _late = reserve(&path)?;
    // Unlike tempfile's own rename, this one can replace an open file on Windows.
    let temporary = temporary.into_temp_path();
    fs::rename(&temporary, &path)
}
