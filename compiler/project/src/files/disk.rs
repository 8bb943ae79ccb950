//! The operating system's files.

use super::{EntryKind, FileSystem, Metadata};
use std::any::Any;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

pub struct Disk;

impl FileSystem for Disk {
    fn read(&self, file: &Path, limit: u64) -> io::Result<(Vec<u8>, Metadata)> {
        let file = File::open(file)?;
        let metadata = describe(&file.metadata()?);
        let mut bytes = Vec::with_capacity(metadata.size.min(limit) as usize + 1);
        file.take(limit.saturating_add(1)).read_to_end(&mut bytes)?;
        Ok((bytes, metadata))
    }

    fn read_part(&self, file: &Path, part: Range<u64>) -> io::Result<Vec<u8>> {
        let (mut file, mut bytes) = (File::open(file)?, vec![0; (part.end - part.start) as usize]);
        file.seek(SeekFrom::Start(part.start))?;
        file.read_exact(&mut bytes).map(|()| bytes)
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        fs::metadata(path).map(|metadata| describe(&metadata))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(String, EntryKind)>> {
        let describe = |entry: fs::DirEntry| {
            let name = entry.file_name().into_string().unwrap_or_else(|name| name.to_string_lossy().into_owned());
            let kind = match entry.file_type()? {
                kind if kind.is_file() => EntryKind::File,
                kind if kind.is_dir() => EntryKind::Folder,
                kind if kind.is_symlink() => EntryKind::Link,
                _ => EntryKind::Other,
            };
            Ok((name, kind))
        };
        fs::read_dir(folder)?.map(|entry| describe(entry?)).collect()
    }

    /// On Windows, without the `\\?\` in front that neither Node nor `cmd.exe` understands.
    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        dunce::canonicalize(path)
    }

    fn write(&self, file: &Path, contents: &[u8]) -> io::Result<()> {
        match in_new_folders(file, || File::create_new(file)) {
            Err(_) if let Ok(old) = fs::symlink_metadata(file) => overwrite(file, &old, contents),
            created => created?.write_all(contents),
        }
    }

    fn append(&self, file: &Path, more: &[u8]) -> io::Result<()> {
        let is_alone = fs::symlink_metadata(file).is_ok_and(|old| old.is_file() && !may_have_other_names(file, &old));
        match is_alone.then(|| File::options().append(true).open(file)) {
            Some(Ok(mut file)) => file.write_all(more),
            _ => super::append_by_writing(self, file, more),
        }
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        fs::rename(from, to)
    }

    fn remove_file(&self, file: &Path) -> io::Result<()> {
        fs::remove_file(file)
    }

    fn remove_folder(&self, folder: &Path) -> io::Result<()> {
        fs::remove_dir(folder)
    }

    fn backdate(&self, file: &Path) -> io::Result<()> {
        File::options().write(true).open(file)?.set_modified(UNIX_EPOCH)
    }

    fn lock(&self, file: &Path) -> io::Result<Box<dyn Any + Send + Sync>> {
        loop {
            // Windows cannot lock a file that is open only for appending.
            let open = || File::options().read(true).write(true).create(true).truncate(false).open(file);
            let lock = in_new_folders(file, open)?;
            match lock.lock() {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                // Some network file systems have no locks. One build at a time works there all the same.
                Err(error) if error.kind() == ErrorKind::Unsupported || cfg!(unix) => return Ok(Box::new(lock)),
                Err(error) => return Err(error),
                // `minires clean` may have removed the file while this build waited for it.
                Ok(()) if is_removed(&lock.metadata()?) => {}
                Ok(()) => return Ok(Box::new(lock)),
            }
        }
    }
}

/// Writes in place, since tools such as `node --watch` follow the inode. The file is never empty in between.
///
/// A file with other names is replaced instead: pnpm's packages are hard links into a store that all projects share.
fn overwrite(path: &Path, old: &fs::Metadata, contents: &[u8]) -> io::Result<()> {
    if old.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    if old.is_file()
        && !may_have_other_names(path, old)
        && let Ok(mut file) = File::options().write(true).open(path)
    {
        file.write_all(contents)?;
        return if old.len() > contents.len() as u64 { file.set_len(contents.len() as u64) } else { Ok(()) };
    }
    fs::remove_file(path)?;
    let mut file = File::create_new(path)?;
    file.write_all(contents)?;
    if old.is_file() { file.set_permissions(old.permissions()) } else { Ok(()) }
}

/// Tries `create` again after making the folders above `file`, if they turn out to be missing.
fn in_new_folders<T>(file: &Path, create: impl Fn() -> io::Result<T>) -> io::Result<T> {
    match (create(), file.parent()) {
        (Err(error), Some(folder)) if error.kind() == ErrorKind::NotFound => {
            fs::create_dir_all(folder).and_then(|()| create())
        }
        (result, _) => result,
    }
}

#[cfg(unix)]
fn describe(metadata: &fs::Metadata) -> Metadata {
    use std::os::unix::fs::MetadataExt;
    let changed = Duration::new(metadata.ctime().max(0) as u64, metadata.ctime_nsec() as u32);
    Metadata { is_folder: metadata.is_dir(), size: metadata.len(), changed, identity: metadata.ino() }
}

#[cfg(not(unix))]
fn describe(metadata: &fs::Metadata) -> Metadata {
    let changed = metadata.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
    let changed = changed.unwrap_or(Duration::MAX);
    Metadata { is_folder: metadata.is_dir(), size: metadata.len(), changed, identity: 0 }
}

#[cfg(unix)]
fn may_have_other_names(_: &Path, metadata: &fs::Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(metadata) > 1
}

/// Stable Rust cannot count hard links here.
#[cfg(not(unix))]
fn may_have_other_names(file: &Path, _: &fs::Metadata) -> bool {
    file.iter().any(|part| part == "node_modules")
}

#[cfg(unix)]
fn is_removed(metadata: &fs::Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(metadata) == 0
}

#[cfg(not(unix))]
fn is_removed(_: &fs::Metadata) -> bool {
    false
}
