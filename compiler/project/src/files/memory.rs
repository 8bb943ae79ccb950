//! Files that exist only in memory, with folders and symbolic links. A relative path starts at the root.

use super::{EntryKind, FileSystem, Metadata};
use std::any::Any;
use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// How many links may be followed in one path, as on Linux.
const MOST_LINKS: usize = 40;

#[derive(Default)]
pub struct Memory(Mutex<Tree>);

#[derive(Default)]
struct Tree {
    /// By their real paths. The root is not among them.
    nodes: BTreeMap<PathBuf, Node>,
    writes: u64,
}

enum Node {
    File { contents: Vec<u8>, version: u64 },
    Folder,
    Link(PathBuf),
}

impl Memory {
    /// Makes `path` a symbolic link to `target`.
    pub fn link(&self, path: &Path, target: &Path) -> io::Result<()> {
        self.tree().create(path, Node::Link(target.to_owned()))
    }

    fn tree(&self) -> MutexGuard<'_, Tree> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Tree {
    /// Follows `path` from the real folder `at`.
    fn follow(&self, mut at: PathBuf, path: &Path, links: usize) -> io::Result<PathBuf> {
        for component in path.components() {
            match component {
                Component::Prefix(_) | Component::CurDir => {}
                Component::RootDir => at = "/".into(),
                Component::ParentDir => _ = at.pop(),
                Component::Normal(name) => match self.nodes.get(&at.join(name)).ok_or(ErrorKind::NotFound)? {
                    Node::Link(_) if links == MOST_LINKS => return Err(io::Error::other("too many levels of links")),
                    Node::Link(target) => at = self.follow(at, target, links + 1)?,
                    _ => at.push(name),
                },
            }
        }
        Ok(at)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        self.follow("/".into(), path, 0)
    }

    /// The real path, but a link at its end is not followed, and nothing need be there.
    fn place(&self, path: &Path) -> io::Result<PathBuf> {
        let (folder, name) = path.parent().zip(path.file_name()).ok_or(ErrorKind::InvalidInput)?;
        let folder = self.real_path(folder)?;
        if self.metadata(&folder)?.is_folder { Ok(folder.join(name)) } else { Err(ErrorKind::NotADirectory.into()) }
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        let (is_folder, size, identity) = match self.nodes.get(&self.real_path(path)?) {
            Some(Node::File { contents, version }) => (false, contents.len() as u64, *version),
            _ => (true, 0, 0),
        };
        Ok(Metadata { is_folder, size, changed: Duration::ZERO, identity })
    }

    fn create(&mut self, path: &Path, node: Node) -> io::Result<()> {
        if let Some(folder) = path.parent().filter(|folder| self.real_path(folder).is_err()) {
            self.create(folder, Node::Folder)?;
        }
        let place = self.place(path)?;
        if matches!(self.nodes.get(&place), Some(Node::Folder)) {
            return Err(ErrorKind::IsADirectory.into());
        }
        self.nodes.insert(place, node);
        Ok(())
    }

    /// All that is at and below the real path `top`.
    fn below(&self, top: &Path) -> impl Iterator<Item = (&PathBuf, &Node)> {
        self.nodes.range(top.to_owned()..).take_while(move |(path, _)| path.starts_with(top))
    }
}

impl FileSystem for Memory {
    fn read(&self, file: &Path, limit: u64) -> io::Result<(Vec<u8>, Metadata)> {
        let tree = self.tree();
        let Some(Node::File { contents, .. }) = tree.nodes.get(&tree.real_path(file)?) else {
            return Err(ErrorKind::IsADirectory.into());
        };
        let length = limit.saturating_add(1).min(contents.len() as u64);
        Ok((contents[..length as usize].to_owned(), tree.metadata(file)?))
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        self.tree().metadata(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(String, EntryKind)>> {
        let tree = self.tree();
        let folder = tree.real_path(folder)?;
        if !tree.metadata(&folder)?.is_folder {
            return Err(ErrorKind::NotADirectory.into());
        }
        let entries = tree.below(&folder).filter(|(path, _)| path.parent() == Some(&folder)).map(|(path, node)| {
            let kind = match node {
                Node::File { .. } => EntryKind::File,
                Node::Folder => EntryKind::Folder,
                Node::Link(_) => EntryKind::Link,
            };
            (path.file_name().unwrap_or_default().to_string_lossy().into_owned(), kind)
        });
        Ok(entries.collect())
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        self.tree().real_path(path)
    }

    fn write(&self, file: &Path, contents: &[u8]) -> io::Result<()> {
        let mut tree = self.tree();
        tree.writes += 1;
        let version = tree.writes;
        tree.create(file, Node::File { contents: contents.to_owned(), version })
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        let mut tree = self.tree();
        let (from, to) = (tree.place(from)?, tree.place(to)?);
        let moved: Vec<_> = tree.nodes.extract_if(.., |path, _| path.starts_with(&from)).collect();
        if moved.is_empty() {
            return Err(ErrorKind::NotFound.into());
        }
        let depth = from.components().count();
        let new_path = |path: PathBuf| to.components().chain(path.components().skip(depth)).collect();
        tree.nodes.extend(moved.into_iter().map(|(path, node)| (new_path(path), node)));
        Ok(())
    }

    fn remove_file(&self, file: &Path) -> io::Result<()> {
        let mut tree = self.tree();
        let place = tree.place(file)?;
        if matches!(tree.nodes.get(&place).ok_or(ErrorKind::NotFound)?, Node::Folder) {
            return Err(ErrorKind::IsADirectory.into());
        }
        tree.nodes.remove(&place);
        Ok(())
    }

    fn remove_folder(&self, folder: &Path) -> io::Result<()> {
        let mut tree = self.tree();
        let place = tree.place(folder)?;
        if !matches!(Vec::from_iter(tree.below(&place))[..], [(_, Node::Folder)]) {
            return Err(ErrorKind::DirectoryNotEmpty.into());
        }
        tree.nodes.remove(&place);
        Ok(())
    }

    /// No file here has an age.
    fn backdate(&self, file: &Path) -> io::Result<()> {
        self.metadata(file).map(drop)
    }

    /// No other process can reach these files, so there is nobody to wait for.
    fn lock(&self, file: &Path) -> io::Result<Box<dyn Any + Send + Sync>> {
        self.write(file, b"")?;
        Ok(Box::new(()))
    }
}
