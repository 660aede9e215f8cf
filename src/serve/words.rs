//! The page's words in one language.

use serde_json::{Map, Value, json};

use crate::locale::{Locale, Message, Templates};
use crate::methods;

pub fn of(locale: &Locale) -> Value {
    let text = |key: &str| locale.text(&Message::new(key));
    let source = Templates::built_in(&format!("{}/web.ftl", locale.language.code())).unwrap_or_default();
    let keys = source.lines().filter_map(|line| Some(line.split_once(" =")?.0)).filter(|key| key.starts_with("web-"));
    // The method's name in a workbook may be only its standard's number.
    let title = |name: &str| {
        locale.attribute(&format!("use-{name}"), "title").unwrap_or_else(|| text(&format!("method-{name}")))
    };
    let methods = methods::ALL.iter().map(|method| method.form.method).map(
        |name| json!({"name": name, "title": title(name), "use": text(&format!("use-{name}")), "has_example": true}),
    );
    let profile = json!({"name": crate::forms::profile::FORM.method, "title": text("web-profile"), "use": text("web-profile-use"), "has_example": false});
    json!({
        "words": Map::from_iter(keys.map(|key| (key.to_owned(), text(key).into()))),
        "methods": Vec::from_iter(methods.chain([profile])),
    })
}
