//! What the page sends: files by their role, and the report's choices.

use std::collections::BTreeMap;
use std::path::Path;

use axum::extract::Multipart;
use axum::extract::multipart::MultipartError;
use axum::http::StatusCode;

use crate::forms::profile;
use crate::job::dossier::Dossier;
use crate::job::error::Error;
use crate::job::options::Options;
use crate::locale::{Language, Message};
use crate::workbook::open::{PROFILE_NAME, Source, limits};

pub const MOST_BYTES: usize = limits::MOST_BYTES as usize;
const MOST_FILES: usize = 2000;

pub struct File {
    /// As the browser gave it; never used as a path.
    pub name: String,
    pub bytes: Vec<u8>,
}

impl File {
    /// Without the folders that it was dropped in.
    pub fn own_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    pub fn stem_and_extension(&self) -> (&str, &str) {
        self.own_name().rsplit_once('.').unwrap_or((self.own_name(), ""))
    }

    pub fn source(&self) -> Source {
        Source::of_file(Path::new(self.own_name()), self.bytes.clone())
    }
}

#[derive(Default)]
pub struct Upload {
    pub files: Vec<File>,
    /// Those among the files; and the one that was chosen as an option, which comes first.
    dropped_profiles: Vec<File>,
    chosen_profile: Option<File>,
    logo: Option<File>,
    roughness: Option<File>,
    previous: Option<File>,
    ratios: Vec<File>,
    language: Option<Language>,
    is_draft: bool,
    /// For a folder that is not yet a job.
    pub method: Option<String>,
    pub answers: BTreeMap<String, String>,
}

pub type Refusal = (StatusCode, Message);

pub fn too_large() -> Refusal {
    let message = Message::new("serve-too-large").with("files", MOST_FILES).with("megabytes", MOST_BYTES / 1_000_000);
    (StatusCode::PAYLOAD_TOO_LARGE, message)
}

pub fn unreadable() -> Refusal {
    (StatusCode::BAD_REQUEST, Message::new("serve-bad-upload"))
}

impl Upload {
    pub async fn read(mut form: Multipart) -> Result<Self, Refusal> {
        let refusal = |error: MultipartError| {
            if error.status() == StatusCode::PAYLOAD_TOO_LARGE { too_large() } else { unreadable() }
        };
        let mut upload = Self::default();
        while let Some(field) = form.next_field().await.map_err(refusal)? {
            let [role, name] = [field.name(), field.file_name()].map(|text| text.unwrap_or_default().to_owned());
            let file = File { name, bytes: field.bytes().await.map_err(refusal)?.into() };
            match role.as_str() {
                "file" if upload.files.len() + upload.dropped_profiles.len() == MOST_FILES => return Err(too_large()),
                "file" if file.own_name().eq_ignore_ascii_case(PROFILE_NAME) => upload.dropped_profiles.push(file),
                "file" => upload.files.push(file),
                "profile" => upload.chosen_profile = Some(file),
                "logo" => upload.logo = Some(file),
                "roughness" => upload.roughness = Some(file),
                "previous" => upload.previous = Some(file),
                "ratios" if upload.ratios.len() < MOST_FILES => upload.ratios.push(file),
                "language" => upload.language = Language::from_code(&String::from_utf8_lossy(&file.bytes)),
                "method" => upload.method = String::from_utf8(file.bytes).ok(),
                "answers" => upload.answers = serde_json::from_slice(&file.bytes).map_err(|_| unreadable())?,
                "draft" => upload.is_draft = true,
                _ => return Err(unreadable()),
            }
        }
        if upload.chosen_profile.is_none() && !upload.has_one_profile() {
            return Err((StatusCode::BAD_REQUEST, Message::new("serve-many-profiles")));
        }
        Ok(upload)
    }

    /// One profile serves an upload, so one firm's folder must not lend it to another's.
    fn has_one_profile(&self) -> bool {
        let Some(first) = self.dropped_profiles.first() else { return true };
        let covers =
            |profile: &File, file: &File| file.name.starts_with(profile.name.trim_end_matches(profile.own_name()));
        self.dropped_profiles.iter().all(|other| other.bytes == first.bytes)
            && self.files.iter().all(|file| self.dropped_profiles.iter().any(|profile| covers(profile, file)))
    }

    fn profile(&self) -> Option<&File> {
        self.chosen_profile.as_ref().or(self.dropped_profiles.first())
    }

    pub fn options(&self, started_with: &Options) -> Options {
        Options {
            language: self.language,
            draft: self.is_draft,
            profile: started_with.profile.clone().filter(|_| self.profile().is_none()),
            ..started_with.clone()
        }
    }

    /// All but the workbook. The logo that an uploaded profile names is looked for among the uploads alone.
    pub fn dossier(&self, started_with: &Options) -> Result<Dossier, Error> {
        let mut dossier = Dossier::without_book(&self.options(started_with))?;
        let profile = self.profile().map(File::source);
        let wanted = profile.as_ref().and_then(profile::logo_file).map(|name| File { name, bytes: Vec::new() });
        let dropped = || self.files.iter().find(|file| Some(file.own_name()) == wanted.as_ref().map(File::own_name));
        match (self.logo.as_ref().or_else(dropped), &wanted) {
            (Some(logo), _) => dossier.set_logo(Path::new(logo.own_name()), logo.bytes.clone()),
            (None, Some(wanted)) if dossier.templates.logo().is_none() => {
                dossier.faults.push(Message::new("serve-logo-wanted").with("name", wanted.own_name()));
            }
            _ => {}
        }
        dossier.profile = profile.or(dossier.profile);
        let mut results = |file: &File| dossier.results_in(Path::new(file.own_name()), file.bytes.clone());
        let [roughness, previous] = [&self.roughness, &self.previous].map(|file| results(file.as_ref()?));
        let ratios = self.ratios.iter().filter_map(results).collect();
        Ok(Dossier { roughness, previous, ratios, ..dossier })
    }
}
