//! The command, as a script sees it.

mod batch;
mod census;
mod clusters;
mod diagram;
mod embed;
mod figures;
mod groups;
mod nested;
mod proofs;
mod reasons;
mod refusals;
mod solve;

use serde_json::{Value, json};

const K4: &str = "a b 1\na c 1\na d 1\nb c 1\nb d 1\nc d 1\n";
const SQUARE: &str = "a b red\nb c red\nc d red\nd a red\na c red\nb d blue\n";

const K5: &str = "D~{\n";
const PETERSEN: &str = "IheA@GUAo\n";

/// A way to tamper with a result.
type Change = &'static dyn Fn(&mut Value);

#[derive(Debug)]
struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Run {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    #[track_caller]
    fn fails_with(&self, parts: &[&str]) {
        assert!(self.code == 2 && parts.iter().all(|part| self.err.contains(part)), "{self:?}");
    }
}

/// A folder in which to run the command.
struct Folder(tempfile::TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| std::fs::write(folder.0.path().join(name), text).unwrap());
        folder
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&std::fs::read(self.0.path().join(name)).unwrap()).into_owned()
    }

    fn has(&self, name: &str) -> bool {
        self.0.path().join(name).exists()
    }

    fn run(&self, args: &str, input: impl AsRef<[u8]>) -> Run {
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_p2be"));
        let output =
            command.current_dir(&self.0).args(args.split(' ')).write_stdin(input.as_ref()).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { code: output.status.code().unwrap(), out, err }
    }
}

fn p2be(args: &str, input: impl AsRef<[u8]>) -> Run {
    Folder::with(&[]).run(args, input)
}

fn verify(graph: &str, result: &str) -> Run {
    Folder::with(&[("graph", graph)]).run("verify graph -", result)
}

#[track_caller]
fn rejects_each(graph: &str, result: &Value, changes: &[Change]) {
    assert_eq!(verify(graph, &result.to_string()).code, 0);
    for (index, change) in changes.iter().enumerate() {
        let mut changed = result.clone();
        change(&mut changed);
        assert_eq!(verify(graph, &changed.to_string()).code, 1, "change {index}");
    }
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}
