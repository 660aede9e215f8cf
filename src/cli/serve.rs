//! `teplotest serve`.

use clap::ArgMatches;

use super::arguments::options;
use super::console::Console;
use super::status::FILE_FAILED;
use crate::job::dossier::Dossier;
use crate::job::error::Error;
use crate::locale::Message;
use crate::serve::Server;

pub fn run(call: &ArgMatches, console: &Console) -> Result<u8, Error> {
    // A double click takes no flags, so the firm's profile is looked for beside the program.
    let options = options(call).with_nearest_profile(&std::env::current_exe().unwrap_or_default());
    Dossier::without_book(&options)?;
    let language = options.language.map(|language| format!("?lang={}", language.code())).unwrap_or_default();
    let ready = |address: &str| {
        let address = format!("{address}{language}");
        console.tell(&Message::new("serve-started").with("address", &address));
        console.tell(&Message::new("serve-how-to-stop"));
        if !call.get_flag("no-browser") {
            // Without a browser, the address has been shown.
            let _ = open::that_detached(address);
        }
    };
    let served = Server::bind(call.get_one("port").copied().unwrap_or(0), options, call.get_one("sign-with").cloned())
        .and_then(|server| server.run(ready));
    let Err(error) = served else { return Ok(0) };
    console.complain(&Message::new("serve-cannot-listen").with("cause", crate::job::error::cause(&error)));
    Ok(FILE_FAILED)
}
