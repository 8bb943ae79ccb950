//! The open documents, the projects, and which belongs to which.
//!
//! A file may be in several projects, as a package that two applications link is. All of them get its unsaved text.
//! Its *home*, which gives its diagnostics, is the outermost project above it that has it.

use crate::analysis::{Analysis, Root, is_installed};
use crate::discovery::{Discovery, is_configuration};
use crate::document::{Document, path_of, projects_above};
use crate::files::{Overlay, Unsaved, lock, real_path};
use crate::inbox::Inbox;
use crate::{library, uri};
use gen_lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Uri};
use indexmap::IndexMap;
use minires_project::{Disk, find_project};
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub struct World {
    /// By their paths, with the last one edited at the end.
    pub documents: IndexMap<PathBuf, Document>,
    pub projects: IndexMap<Root, Analysis>,
    pub overlay: Overlay,
    pub discovery: Discovery,
    folders: Vec<Folder>,
    inbox: Rc<Inbox>,
}

/// One of the editor's workspace folders.
struct Folder {
    shown: PathBuf,
    real: PathBuf,
}

impl World {
    pub fn new(inbox: Rc<Inbox>) -> World {
        let (documents, projects, overlay, discovery, folders) = Default::default();
        World { documents, projects, overlay, discovery, folders, inbox }
    }

    pub fn change_folders(&mut self, added: &[Uri], removed: &[Uri]) {
        for shown in removed.iter().filter_map(uri::to_path) {
            let real = real_path(&shown);
            self.folders.retain(|folder| folder.shown != shown);
            self.projects.retain(|root, _| !matches!(root, Root::Folder(folder) if folder.starts_with(&real)));
        }
        self.folders
            .extend(added.iter().filter_map(uri::to_path).map(|shown| Folder { real: real_path(&shown), shown }));
        self.search_again();
        self.settle();
    }

    pub fn open(&mut self, item: TextDocumentItem) {
        let path = path_of(&item.uri);
        self.documents.shift_remove(&path);
        let is_new = !path.exists();
        lock(&self.overlay).insert(path.clone(), Unsaved { text: String::new(), is_new });
        self.documents.insert(path.clone(), Document::new(item));
        self.share_text(&path);
        if is_new || is_configuration(&path) {
            self.look_at_disk();
        }
        self.settle();
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) {
        let Some(path) = self.open_path(&params.text_document.text_document_identifier.uri) else { return };
        let Some(mut document) = self.documents.shift_remove(&path) else { return };
        params.content_changes.iter().for_each(|change| document.buffer.apply(change));
        document.version = params.text_document.version;
        self.documents.insert(path.clone(), document);
        self.share_text(&path);
        if is_configuration(&path) {
            self.look_at_disk();
        }
    }

    pub fn close(&mut self, uri: &Uri) {
        let Some(path) = self.open_path(uri) else { return };
        self.documents.shift_remove(&path);
        let was_new = lock(&self.overlay).remove(&path).is_some_and(|unsaved| unsaved.is_new);
        if was_new || is_configuration(&path) {
            self.look_at_disk();
        }
        self.settle();
    }

    /// The path under which a document was opened, though links may lead elsewhere by now.
    pub fn open_path(&self, uri: &Uri) -> Option<PathBuf> {
        let known = self.documents.iter().rev().find(|(_, document)| document.uri == *uri);
        known
            .map(|(path, _)| path.clone())
            .or_else(|| Some(path_of(uri)).filter(|path| self.documents.contains_key(path)))
    }

    fn share_text(&mut self, path: &Path) {
        let text = self.documents[path].buffer.source();
        for analysis in self.projects.values_mut() {
            if let Some((&file, _)) = analysis.open.iter().find(|(_, open)| *open == path) {
                analysis.workspace.set_text(file, Some(text.clone()));
            }
        }
        lock(&self.overlay).entry(path.to_owned()).and_modify(|unsaved| unsaved.text = text);
    }

    /// Catches up with what happened outside the editor, and tells whether anything did.
    pub fn look_at_disk(&mut self) -> bool {
        lock(&self.overlay).iter_mut().for_each(|(path, unsaved)| unsaved.is_new = unsaved.is_new && !path.exists());
        let has_moved =
            |(path, document): (&PathBuf, &Document)| document.projects_above != projects_above(path, &document.uri);
        let mut is_unsettled = self.documents.iter().any(has_moved);
        let mut has_new_text = false;
        self.projects.retain(|root, analysis| {
            if !analysis.is_outdated() {
                has_new_text |= analysis.reread();
                return true;
            }
            is_unsettled = true;
            let is_in_use = analysis.is_in_use;
            *analysis = Analysis::load(root, &self.overlay, &self.inbox);
            analysis.is_in_use = is_in_use;
            matches!(root, Root::Folder(folder) if find_project(&Disk, folder) == Some(folder))
        });
        if is_unsettled {
            self.settle();
        }
        is_unsettled || has_new_text
    }

    /// Starts the search for projects anew.
    pub fn search_again(&mut self) {
        self.discovery = Discovery::new(self.folders.iter().map(|folder| folder.real.clone()));
    }

    /// One step of that search. Tells whether it found another project that is in use.
    pub fn discover(&mut self) -> bool {
        let Some(folder) = self.discovery.step() else { return false };
        let root = Root::Folder(folder.clone());
        if self.projects.contains_key(&root) || self.load(root.clone()).is_none() {
            return false;
        }
        self.settle();
        let is_workspace = self.folders.iter().any(|own| own.real == folder);
        self.projects.get_mut(&root).is_some_and(|analysis| {
            analysis.is_in_use |= is_workspace;
            analysis.is_in_use
        })
    }

    /// The project at `root`, unless it is just a package of a monorepo that is loaded.
    pub fn load(&mut self, root: Root) -> Option<&mut Analysis> {
        (!self.is_part_of_another(&root)).then(|| {
            self.projects.entry(root).or_insert_with_key(|root| Analysis::load(root, &self.overlay, &self.inbox))
        })
    }

    fn is_part_of_another(&self, root: &Root) -> bool {
        let Root::Folder(folder) = root else { return false };
        let has_it = |(other, analysis): (&Root, &Analysis)| {
            matches!(other, Root::Folder(outer) if outer != folder) && analysis.has_local_package(folder)
        };
        self.projects.iter().any(has_it)
    }

    /// Loads projects until one has the file.
    pub fn find_home(&mut self, path: &Path, projects_above: &[PathBuf]) -> Root {
        let has_it = |analysis: &Analysis| analysis.file_at(path).is_some();
        let loaded = |world: &World| {
            let mut others = world.projects.iter().filter(|(root, _)| **root != Root::Lone(path.with_extension("res")));
            others.find(|(_, analysis)| has_it(analysis)).map(|(root, _)| root.clone())
        };
        // An installed package may have no meaning of its own: its dependencies are those of whoever installed it.
        if is_installed(path)
            && let Some(root) = loaded(self)
        {
            return root;
        }
        let mut above = projects_above.iter().cloned().map(Root::Folder);
        above
            .find(|root| self.load(root.clone()).is_some_and(|analysis| has_it(analysis)))
            .or_else(|| loaded(self))
            .unwrap_or_else(|| {
                let lone = Root::Lone(path.with_extension("res"));
                self.load(lone.clone());
                lone
            })
    }

    /// Gives each document its home and each project its buffers, and drops the projects that are of no more use.
    pub fn settle(&mut self) {
        for path in self.documents.keys().cloned().collect::<Vec<_>>() {
            let above = projects_above(&path, &self.documents[&path].uri);
            let home = (!is_configuration(&path)).then(|| self.find_home(&path, &above));
            // If the nearest project does not have the file, the errors in its configuration may tell why.
            let nearest = above.last().filter(|_| !is_installed(&path)).cloned().map(Root::Folder);
            if let Some(analysis) = nearest.and_then(|root| self.load(root)) {
                analysis.is_in_use = true;
            }
            let document = &mut self.documents[&path];
            (document.projects_above, document.home) = (above, home);
        }
        let is_needless = |root: &&Root| {
            let is_home = self.documents.values().any(|document| document.home.as_ref() == Some(root));
            !is_home && (matches!(root, Root::Lone(_)) || self.is_part_of_another(root))
        };
        let needless: Vec<Root> = self.projects.keys().filter(is_needless).cloned().collect();
        self.projects.retain(|root, _| !needless.contains(root));
        self.share_buffers();
    }

    pub fn share_buffers(&mut self) {
        for analysis in self.projects.values_mut() {
            for (file, _) in analysis.open.extract_if(|_, path| !self.documents.contains_key(path)) {
                analysis.workspace.set_text(file, None);
            }
            for (path, document) in &self.documents {
                let Some(file) = analysis.file_at(path) else { continue };
                analysis.is_in_use |= !is_installed(path) && !path.starts_with(&*library::FOLDER);
                if analysis.open.insert(file, path.clone()).is_none() {
                    analysis.workspace.set_text(file, Some(document.buffer.source()));
                }
            }
        }
    }

    /// A file's URI as the editor spells it, which may be through a link.
    pub fn uri(&self, path: &Path) -> Uri {
        if let Some(document) = self.documents.get(path) {
            return document.uri.clone();
        }
        let mut linked = self.folders.iter().filter(|folder| folder.shown.as_os_str() != folder.real.as_os_str());
        let shown = linked.find_map(|folder| Some(folder.shown.join(path.strip_prefix(&folder.real).ok()?)));
        uri::of_path(shown.as_deref().unwrap_or(path))
    }
}
