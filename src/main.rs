fn main() -> std::process::ExitCode {
    teplotest::cli::main()
}
