//! The local page's server, as a browser meets it. `.ci/check_page.py` drives the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::{fs, thread, time};

use serde_json::Value;

use crate::command_line::{call, files};
use crate::support::*;

struct Server {
    child: Child,
    host: String,
    /// The system's folder for temporary files, as the server sees it.
    temporary: tempfile::TempDir,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

/// A role, a file's name and its bytes.
type Part<'a> = (&'a str, &'a str, &'a [u8]);

impl Server {
    fn start() -> Self {
        Self::with(&[])
    }

    fn with(flags: &[&str]) -> Self {
        let temporary = tempfile::tempdir().unwrap();
        let mut child = Command::new(env!("CARGO_BIN_EXE_teplotest"))
            .args(["serve", "--no-browser"])
            .args(flags)
            .envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, temporary.path())))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let host = line.split("http://").nth(1).unwrap().split('/').next().unwrap().to_owned();
        Self { child, host, temporary }
    }

    fn open(&self, request: &str, headers: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        write!(stream, "{request} HTTP/1.1\r\nConnection: close\r\n{headers}\r\n").unwrap();
        stream
    }

    fn own(&self) -> String {
        format!("Host: {0}\r\nOrigin: http://{0}\r\n", self.host)
    }

    fn get(&self, path: &str) -> (u16, Vec<u8>) {
        response(self.open(&format!("GET {path}"), &self.own()))
    }

    fn begin_upload(&self, kind: &str, length: usize, more: &str) -> TcpStream {
        let headers = format!("Content-Type: multipart/form-data; boundary=PART\r\nContent-Length: {length}\r\n{more}");
        self.open(&format!("POST /work/en/{kind}"), &(self.own() + &headers))
    }

    fn upload(&self, kind: &str, parts: &[Part]) -> (u16, Value) {
        let mut body = Vec::new();
        for (role, name, bytes) in parts {
            write!(body, "--PART\r\nContent-Disposition: form-data; name=\"{role}\"; filename=\"{name}\"\r\n\r\n")
                .unwrap();
            body.extend([bytes, &b"\r\n"[..]].concat());
        }
        body.extend(b"--PART--\r\n");
        let mut stream = self.begin_upload(kind, body.len(), "");
        stream.write_all(&body).unwrap();
        let (status, body) = response(stream);
        (status, serde_json::from_slice(&body).unwrap())
    }

    /// The job's address and its answer.
    fn work(&self, kind: &str, parts: &[Part]) -> (String, Value) {
        let job = format!("/jobs/{}", self.upload(kind, parts).1["id"].as_str().unwrap());
        loop {
            let state: Value = serde_json::from_slice(&self.get(&job).1).unwrap();
            if state["answer"].is_object() {
                return (job, state["answer"].clone());
            }
            thread::sleep(time::Duration::from_millis(20));
        }
    }
}

fn response(mut stream: TcpStream) -> (u16, Vec<u8>) {
    let mut all = Vec::new();
    stream.read_to_end(&mut all).unwrap();
    let body = all.windows(4).position(|four| four == b"\r\n\r\n").unwrap() + 4;
    (String::from_utf8_lossy(&all[9..12]).parse().unwrap(), all.split_off(body))
}

fn sample(name: &str) -> Vec<u8> {
    fs::read(format!("samples/{name}.xlsx")).unwrap()
}

#[test]
fn its_files_are_those_of_the_command_line_and_pass_its_verification() {
    let (server, folder) = (Server::start(), tempfile::tempdir().unwrap());
    for (kind, name) in [("plan", "hydraulic-plan"), ("report", "strength")] {
        fs::write(folder.path().join("сеть.xlsx"), sample(name)).unwrap();
        assert_eq!(call(folder.path(), &[kind, "сеть.xlsx"]).status, 0);
        let (job, answer) = server.work(kind, &[("file", "сеть.xlsx", &sample(name))]);
        for (index, download) in items(&answer, "downloads")[..3].iter().enumerate() {
            let written = fs::read(folder.path().join(download["name"].as_str().unwrap())).unwrap();
            assert!(server.get(&format!("{job}/files/{index}")) == (200, written));
        }
        let (pdf, count) = (server.get(&format!("{job}/files/0")).1, number(&answer["page_count"]) as usize);
        assert_eq!(count, pdf_pages(&pdf).len());
        assert!(server.get(&format!("{job}/pages/{}", count - 1)).1.starts_with(b"<svg"));
        assert_eq!(server.get(&format!("{job}/pages/{count}")).0, 404);
        assert_eq!(server.work("verify", &[("file", "a.pdf", &pdf)]).1["is_good"], true);
    }
    assert_eq!(server.work("verify", &[("file", "a.pdf", b"no report")]).1["is_good"], false);
}

#[cfg(unix)]
#[test]
fn a_report_is_signed_only_by_the_command_that_the_page_was_started_with() {
    let signed = |server: Server, index: usize| {
        let (job, answer) = server.work("report", &[("file", "a.xlsx", &sample("bare"))]);
        let request = format!("POST {job}/files/{index}/signed/en");
        (answer["can_sign"] == true, response(server.open(&request, &(server.own() + "Content-Length: 0\r\n"))))
    };
    let signer = ["--sign-with", r#"sh -c 'echo mark > "$1"' {pdf} {signature}"#];
    let (can_sign, (status, bytes)) = signed(Server::with(&signer), 0);
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    assert_eq!((can_sign, status, archive.len()), (true, 200, 2));
    assert_eq!(std::io::read_to_string(archive.by_name("a.report.pdf.sig").unwrap()).unwrap(), "mark\n");
    assert_eq!(signed(Server::with(&signer), 1).1.0, 404);
    assert_eq!(signed(Server::with(&["--sign-with", "false {pdf}"]), 0).1.0, 422);
    assert_eq!(signed(Server::start(), 0), (false, (404, Vec::new())));
}

#[test]
fn a_corrected_report_is_neither_good_nor_failed() {
    let pdf = fs::read(data("released/0.1.0/strength.report.pdf")).unwrap();
    let answer = Server::start().work("verify", &[("file", "a.pdf", &pdf)]).1;
    assert_eq!([&answer["is_good"], &answer["is_corrected"]], [false, true]);
}

#[test]
fn a_foreign_host_or_origin_is_refused() {
    let server = Server::start();
    let (host, port) = (&server.host, server.host.split(':').nth(1).unwrap());
    assert!(host.starts_with("127.0.0.1:"));
    for (request, headers, status) in [
        ("GET /", format!("Host: {host}\r\n"), 200),
        ("GET /", format!("Host: localhost:{port}\r\n"), 200),
        ("GET /", format!("Host: other.example:{port}\r\n"), 403),
        ("GET /", format!("Host: localhost.other.example:{port}\r\n"), 403),
        ("GET /", "Host: 127.0.0.1\r\n".to_owned(), 403),
        ("GET /", format!("Host: {host}\r\nOrigin: http://other.example\r\n"), 403),
        ("POST /stop", format!("Host: {host}\r\nOrigin: null\r\n"), 403),
        ("POST /stop", format!("Host: {host}\r\n"), 403),
        ("GET /../Cargo.toml", server.own(), 404),
        ("GET /workbooks/en/..%2FCargo.toml/blank", server.own(), 404),
    ] {
        assert_eq!(response(server.open(request, &headers)).0, status, "{request} {headers}");
    }
}

#[test]
fn uploads_and_work_in_hand_are_capped_while_the_page_still_answers() {
    let server = Server::start();
    assert_eq!(response(server.begin_upload("report", 200_000_001, "")).0, 413);
    assert_eq!(server.upload("district", &[("file", "a.xlsx", &b""[..]); 2001]).0, 413);
    let stalled = [(); 2].map(|()| {
        // The server asks for the body only once the upload has its place.
        let mut stream = server.begin_upload("report", 1000, "Expect: 100-continue\r\n");
        stream.read_exact(&mut [0; 12]).unwrap();
        stream
    });
    assert_eq!((response(server.begin_upload("report", 0, "")).0, server.get("/words/uk").0), (429, 200));
    drop(stalled);
}

#[test]
fn an_upload_can_name_neither_a_program_nor_a_path() {
    let (server, folder) = (Server::start(), tempfile::tempdir().unwrap());
    for role in ["sign-with", "templates", "output"] {
        assert_eq!(server.upload("report", &[(role, "", b"x")]).0, 400);
    }
    let (logo, picture) =
        (folder.path().join("logo.svg"), br#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>"#);
    fs::write(&logo, picture).unwrap();
    let mut profile = Book::from_xlsx(&server.get("/workbooks/ru/profile/blank").1);
    profile.setting("Файл логотипа", logo.to_str().unwrap());
    let profile = profile.xlsx();
    let book = sample("bare");
    for kind in ["report", "district"] {
        let mut parts: Vec<Part> = vec![("file", "a.xlsx", &book), ("file", "teplotest-profile.xlsx", &profile)];
        let answer = server.work(kind, &parts).1;
        assert!(answer["is_good"] == false && answer.to_string().contains("logo.svg"), "{answer}");
        parts.push(("file", "logo.svg", picture));
        assert_eq!(server.work(kind, &parts).1["is_good"], true);
    }
}

#[test]
fn a_district_comes_as_one_archive_and_nothing_outlives_the_server() {
    let (mut server, book) = (Server::start(), sample("bare"));
    let names = ["a.xlsx", "A.xlsx", "../../../b.xlsx", "Север/c.xlsx"];
    let mut parts = Vec::from_iter(names.map(|name| ("file", name, &book[..])));
    parts.push(("file", "broken.xlsx", b"PK"));
    let (job, answer) = server.work("district", &parts);
    assert_eq!(
        Vec::from_iter(items(&answer, "workbooks").iter().map(|one| one["is_good"] == true)),
        [false, true, true, true, true]
    );
    let archive = zip::ZipArchive::new(std::io::Cursor::new(server.get(&format!("{job}/files/0")).1)).unwrap();
    let names = Vec::from_iter(archive.file_names().map(|name| name.unwrap().into_owned()));
    for name in ["a.report.pdf", "A (2).report.pdf", "Север/c.results.xlsx", "register.pdf", "register.xlsx"] {
        assert!(names.iter().any(|found| found == name), "{name} in {names:?}");
    }
    assert!(
        names.iter().all(|name| Path::new(name).is_relative() && !name.split('/').any(|part| part.starts_with('.')))
    );

    let [scratch] = &files(server.temporary.path())[..] else { panic!("one folder is expected") };
    assert!(files(&server.temporary.path().join(scratch)).is_empty());
    assert_eq!(response(server.open("POST /stop", &server.own())).0, 200);
    assert!(server.child.wait().unwrap().success());
    assert!(files(server.temporary.path()).is_empty());
}

#[test]
fn one_firms_profile_is_not_lent_to_anothers_workbook() {
    let (server, book) = (Server::start(), sample("bare"));
    let [ours, theirs] = ["ru", "uk"].map(|language| server.get(&format!("/workbooks/{language}/profile/blank")).1);
    let mut parts: Vec<Part> =
        vec![("file", "A/a.xlsx", &book), ("file", "B/b.xlsx", &book), ("file", "A/teplotest-profile.xlsx", &ours)];
    assert_eq!(server.upload("district", &parts).0, 400);
    parts.push(("file", "B/teplotest-profile.xlsx", &theirs));
    assert_eq!(server.upload("district", &parts).0, 400);
    parts.push(("profile", "own.xlsx", &ours));
    assert_eq!(server.work("district", &parts).1["is_good"], true);
}

#[test]
fn a_folder_is_asked_about_and_reported_and_then_is_one_job_of_a_district() {
    let server = Server::start();
    let all = walkdir::WalkDir::new("samples/folder").into_iter().map(|entry| entry.unwrap().into_path());
    let own = all.filter(|path| path.is_file() && !path.ends_with("teplotest-job.xlsx"));
    let own = Vec::from_iter(
        own.map(|path| (path.to_string_lossy().replace('\\', "/")[8..].to_owned(), fs::read(path).unwrap())),
    );
    let files = Vec::from_iter(own.iter().map(|(name, bytes)| ("file", name.as_str(), &bytes[..])));
    let with = |kind, more: &[Part]| server.work(kind, &[&files[..], more].concat());
    assert_eq!(with("folder", &[]).1["reading"], Value::Null);

    let method: Part = ("method", "", b"hydraulic");
    let asked = with("folder", &[method]).1;
    assert_eq!((&asked["is_good"], &asked["page_count"]), (&false.into(), &0.into()));
    let proposals = items(&asked["reading"], "questions")
        .iter()
        .map(|own| (own["key"].as_str().unwrap().to_owned(), own["proposed"].clone()));
    let mut answers = serde_json::Map::from_iter(proposals);
    answers.insert("setting | setting-object".into(), "=Сеть".into());
    let (job, made) = with("folder", &[method, ("answers", "", &serde_json::to_vec(&answers).unwrap())]);
    let download = |label: &str| {
        let index = items(&made, "downloads").iter().position(|own| own["label"] == label).unwrap();
        server.get(&format!("{job}/files/{index}")).1
    };
    let results: Value = serde_json::from_slice(&download("web-get-json")).unwrap();
    assert_eq!(results["results"]["test"]["object"], "=Сеть");

    let district = with("district", &[("file", "folder/teplotest-job.xlsx", &download("web-get-job"))]).1;
    assert_eq!((&district["is_good"], items(&district, "workbooks").len()), (&true.into(), 1));
}
