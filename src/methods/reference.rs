//! Keeps `docs/forms/<method>.md` true to the forms. `UPDATE_DOCS=1 cargo test --release` rewrites them.

use crate::locale::{Language, Locale, markup};
use crate::methods;
use crate::workbook::blank;
use crate::workbook::form::{Field, Form, GENERAL, Kind};

fn in_each_language(text: impl Fn(&Locale) -> String) -> Vec<String> {
    Locale::all().map(|locale| markup::plain(&text(locale))).collect()
}

fn rows(fields: &[&'static Field]) -> String {
    let english = Locale::built_in(Language::English);
    let mut text = String::from("| Russian | Ukrainian | English | Values | Meaning |\n|---|---|---|---|---|\n");
    for (index, field) in fields.iter().enumerate().filter(|(index, field)| !fields[..*index].contains(field)) {
        let captions = in_each_language(|locale| match blank::captions(fields, locale).swap_remove(index) {
            (Some(group), caption) => format!("{group}: {caption}"),
            (None, caption) => caption,
        });
        let values = match field.kind {
            Kind::Number { least, most } | Kind::Whole { least, most } if most < f64::MAX => format!("{least}…{most}"),
            Kind::Choice(choices) => {
                Vec::from_iter(choices.iter().map(|choice| in_each_language(|locale| locale.label(choice)).join(" / ")))
                    .join("; ")
            }
            Kind::Name => "name".to_owned(),
            Kind::Date => "date".to_owned(),
            Kind::Moment => "time".to_owned(),
            Kind::Text => "text".to_owned(),
            _ => "number".to_owned(),
        };
        text += &format!("| {} | {values} | {} |\n", captions.join(" | "), blank::hint(field, english));
    }
    text
}

fn page(form: &Form) -> String {
    let english = Locale::built_in(Language::English);
    let heading = |id: &str| format!("\n## {}\n\n", in_each_language(|locale| locale.label(id)).join(" / "));
    let mut text = format!(
        "# The `{}` workbook\n\nGenerated from the form. [Workbooks](../workbooks.md) tells how freely it may be laid out.\n",
        form.method
    );
    text += &(heading(GENERAL.id) + &rows(&Vec::from_iter(form.settings())));
    for table in form.tables {
        text += &format!(
            "{}{}\n\n{}",
            heading(table.id),
            markup::plain(&english.attribute(table.id, "hint").unwrap_or_default()),
            rows(if table.columns.is_empty() { table.extra } else { table.columns })
        );
        if !table.extra.is_empty() && !table.columns.is_empty() {
            text += &format!("\nAlso read, though a blank workbook does not have them:\n\n{}", rows(table.extra));
        }
    }
    text
}

#[test]
fn the_manual_has_each_form_as_it_is() {
    for method in methods::ALL {
        let path = format!("docs/forms/{}.md", method.form.method);
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, page(method.form)).unwrap();
        }
        assert!(
            std::fs::read_to_string(&path).unwrap().replace('\r', "") == page(method.form),
            "{path} is out of date"
        );
    }
}
