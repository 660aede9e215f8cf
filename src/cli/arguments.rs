//! The commands and their flags, with help in the user's language.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::batch::Shard;
use crate::delivery::signing::Program;
use crate::job::options::Options;
use crate::locale::{Language, Locale, Message};
use crate::render::pdf::PdfStandard;

/// The language that the call asks for, needed before the call can be parsed in it.
pub fn language(words: &[OsString]) -> Option<Language> {
    let words: Vec<_> = words.iter().map(|word| word.to_string_lossy()).collect();
    let joined = words.iter().find_map(|word| word.strip_prefix("--lang="));
    Language::from_code(joined.or_else(|| words.windows(2).find(|pair| pair[0] == "--lang").map(|pair| &*pair[1]))?)
}

pub fn command(locale: &Locale) -> Command {
    let text = |key: &str| locale.text(&Message::new(format!("cli-{key}")));
    let option = |name: &'static str| Arg::new(name).long(name).help(text(name)).help_heading(text("heading-options"));
    let flag = |name| option(name).action(ArgAction::SetTrue);
    let file = |name, kind| option(name).value_name(kind).value_parser(value_parser!(PathBuf));
    let given = |name: &'static str, kind| {
        Arg::new(name).required(true).value_name(kind).help(text(name)).help_heading(text("heading-arguments"))
    };
    let book = || given("book", "BOOK").value_parser(value_parser!(PathBuf));
    let template = format!("{{about}}\n\n{}: {{usage}}\n\n{{all-args}}{{after-help}}", text("heading-usage"));
    let named =
        |name: &'static str| Command::new(name).about(text(name)).help_template(&template).disable_help_flag(true);
    let program = |name| option(name).value_name("COMMAND").value_parser(|line: &str| Program::parse(line).ok_or(""));
    let finishing = || {
        [
            file("templates", "DIR"),
            file("profile", "FILE"),
            flag("draft"),
            option("pdf-standard").value_name("a-3b|a-2b|a-1b").value_parser(pdf_standard),
            program("sign-with"),
        ]
    };
    let k_from = || file("k-from", "FILE").action(ArgAction::Append);
    let making = |name| {
        named(name)
            .args([
                book(),
                file("output", "DIR").short('o'),
                option("format")
                    .value_name("pdf,xlsx,json,docx,act,act-docx")
                    .value_delimiter(',')
                    .value_parser(crate::delivery::NAMED_FORMATS.map(|(name, _)| name))
                    .default_value("pdf,xlsx,json")
                    .hide_default_value(true)
                    .hide_possible_values(true),
                file("roughness-from", "FILE"),
            ])
            .args(finishing())
    };
    let names = Vec::from_iter(crate::methods::ALL.iter().map(|method| method.form.method));
    let listing = |method: Arg, names: &[&'static str]| {
        let help = format!("{}: {}", text("method"), names.join(", "));
        method.value_name("METHOD").value_parser(names.to_vec()).hide_possible_values(true).help(help)
    };
    named("teplotest")
        .version(crate::job::attachments::VERSION)
        .after_help(text("exit-status"))
        .subcommand_help_heading(text("heading-commands"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .args([
            option("lang")
                .value_name("ru|uk|en")
                .value_parser(["ru", "uk", "en"])
                .hide_possible_values(true)
                .global(true),
            option("help").short('h').action(ArgAction::Help).global(true),
            option("version").short('V').action(ArgAction::Version),
        ])
        .subcommands([
            making("report").args([file("previous", "FILE"), k_from()]),
            named("check").args([
                book(),
                flag("json"),
                file("marked", "FILE"),
                flag("plan").help(text("check-plan")),
                file("profile", "FILE"),
                file("roughness-from", "FILE"),
                k_from(),
            ]),
            named("import").args([
                given("job", "FOLDER").value_parser(value_parser!(PathBuf)),
                listing(option("method"), &names),
                flag("json"),
                flag("yes"),
                flag("plan").help(text("check-plan")),
                file("profile", "FILE"),
                file("save-profile", "FILE"),
                flag("force"),
            ]),
            named("new").args([
                listing(given("method", "METHOD"), &[&names[..], &["profile"]].concat()),
                file("output", "FILE").short('o').help(text("output-file")),
                option("example").value_name("NAME").num_args(0..=1).require_equals(true).default_missing_value(""),
                flag("force"),
            ]),
            making("plan").arg(flag("force")),
            named("batch")
                .args([
                    given("folder", "DIR").value_parser(value_parser!(PathBuf)),
                    file("output", "OUT").short('o').required(true).help(text("output-batch")),
                    option("format")
                        .value_name("docx")
                        .value_delimiter(',')
                        .value_parser(["pdf", "xlsx", "json", "docx"])
                        .hide_possible_values(true)
                        .help(text("format-batch")),
                    option("jobs").value_name("N").value_parser(value_parser!(std::num::NonZeroUsize)),
                    option("today").value_name("DATE").value_parser(date),
                    option("shard").value_name("I/N").value_parser(shard),
                    Arg::new("worker").long("worker").action(ArgAction::SetTrue).hide(true),
                ])
                .args(finishing()),
            named("verify").args([
                given("pdf", "PDF").value_parser(value_parser!(PathBuf)),
                flag("json").help(text("verify-json")),
                file("extract", "DIR"),
                program("check-with"),
                flag("force"),
            ]),
            named("serve").args([
                option("port").value_name("N").value_parser(value_parser!(u16)),
                flag("no-browser"),
                file("profile", "FILE").help(text("serve-profile")),
                program("sign-with"),
                file("templates", "DIR"),
            ]),
            named("completions").arg(
                given("shell", "SHELL").value_parser(value_parser!(clap_complete::Shell)).hide_possible_values(true),
            ),
        ])
}

// The console words these parsers' refusals itself, so their errors are empty.

/// Takes `A-1b`, `a1b` and `PDF/A-1b` alike.
fn pdf_standard(text: &str) -> Result<PdfStandard, &'static str> {
    let text = text.to_lowercase().replace('-', "");
    let is_named = |standard: &PdfStandard| standard.name().replace('-', "") == text.trim_start_matches("pdf/");
    PdfStandard::ALL.into_iter().find(is_named).ok_or("")
}

fn date(text: &str) -> Result<jiff::civil::Date, &'static str> {
    let date = text.parse().or_else(|_| jiff::civil::Date::strptime("%d.%m.%Y", text));
    date.ok().filter(|date| (1900..3000).contains(&date.year())).ok_or("")
}

fn shard(text: &str) -> Result<Shard, &'static str> {
    let parsed = text.split_once('/').and_then(|(part, parts)| part.parse().ok().zip(parts.parse().ok()));
    parsed.filter(|(part, parts)| (1..=*parts).contains(part)).map(|(part, parts)| Shard { part, parts }).ok_or("")
}

pub fn path<'a>(call: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    call.try_get_one::<PathBuf>(name).ok().flatten().map(PathBuf::as_path)
}

pub fn options(call: &ArgMatches) -> Options {
    Options {
        language: call.get_one::<String>("lang").and_then(|code| Language::from_code(code)),
        templates: path(call, "templates").map(Path::to_owned),
        roughness_from: path(call, "roughness-from").map(Path::to_owned),
        previous: path(call, "previous").map(Path::to_owned),
        k_from: call.try_get_many("k-from").ok().flatten().into_iter().flatten().cloned().collect(),
        profile: path(call, "profile").map(Path::to_owned),
        draft: call.try_get_one("draft").ok().flatten() == Some(&true),
        pdf_standard: call.try_get_one("pdf-standard").ok().flatten().copied().unwrap_or_default(),
    }
}
