//! What becomes of the thing that had the name before.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::io::{Error, ErrorKind, Result};
use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};
use std::path::Path;

use p2be_io::write_whole;

fn write(path: &Path) -> Result<()> {
    write_whole(path, |out| out.write_all(b"new"))
}

fn text(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

#[test]
fn a_file_keeps_its_mode_and_a_read_only_one_its_text() {
    let folder = tempfile::tempdir().unwrap();
    for (mode, outcome, after) in [(0o600, Ok(()), "new"), (0o444, Err(ErrorKind::PermissionDenied), "older")]
    {
        let path = folder.path().join(mode.to_string());
        fs::write(&path, "older").unwrap();
        fs::set_permissions(&path, Permissions::from_mode(mode)).unwrap();
        assert_eq!(write(&path).map_err(|error| error.kind()), outcome);
        assert_eq!(
            (text(&path).as_str(), path.metadata().unwrap().permissions().mode() & 0o777),
            (after, mode)
        );
    }
}

#[test]
fn links_stay_links() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second, target, circle] =
        ["first", "second", "target", "loop"].map(|name| folder.path().join(name));
    symlink("second", &first).unwrap();
    symlink(&target, &second).unwrap();
    symlink("loop", &circle).unwrap();
    for _dangling_and_then_not in 0..2 {
        write(&first).unwrap();
        assert!(first.is_symlink() && second.is_symlink() && text(&target) == "new");
    }
    assert!(write(&circle).is_err() && circle.is_symlink());
}

#[test]
fn a_file_with_two_names_is_overwritten_only_when_all_is_ready() {
    let folder = tempfile::tempdir().unwrap();
    let [one, other] = ["one", "other"].map(|name| folder.path().join(name));
    fs::write(&one, "older").unwrap();
    fs::hard_link(&one, &other).unwrap();
    let failing = write_whole(&one, |out| out.write_all(&[b'x'; 100_000]).and(Err(Error::other("stop"))));
    assert!(failing.is_err() && text(&one) == "older");
    write(&one).unwrap();
    assert_eq!((text(&other).as_str(), folder.path().read_dir().unwrap().count()), ("new", 2));
}

#[test]
fn a_shorter_file_with_two_names_grows() {
    let folder = tempfile::tempdir().unwrap();
    let [one, other] = ["one", "other"].map(|name| folder.path().join(name));
    fs::write(&one, "x").unwrap();
    fs::hard_link(&one, &other).unwrap();
    write(&one).unwrap();
    assert_eq!(text(&other), "new");
}

#[test]
#[cfg(target_os = "linux")]
fn an_access_list_is_kept() {
    use rustix::fs::{XattrFlags, getxattr, setxattr};
    const NAME: &str = "system.posix_acl_access";
    let file = tempfile::NamedTempFile::new().unwrap();
    // The version, and then the owner, user 7, the group, the mask and the others, each with its rights.
    let mut list = vec![2, 0, 0, 0];
    for (tag, rights, id) in
        [(1, 6, u32::MAX), (2, 6, 7), (4, 0, u32::MAX), (16, 6, u32::MAX), (32, 0, u32::MAX)]
    {
        list.extend([tag, 0, rights, 0].into_iter().chain(id.to_le_bytes()));
    }
    let has_lists = setxattr(file.path(), NAME, &list, XattrFlags::empty()).is_ok();
    write(file.path()).unwrap();
    assert_eq!(getxattr(file.path(), NAME, &mut [0_u8; 0]).is_ok(), has_lists);
}

#[test]
fn a_pipe_is_written_into() {
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    std::thread::scope(|scope| {
        scope.spawn(|| write(&pipe).unwrap());
        assert_eq!(text(&pipe), "new");
    });
    assert!(pipe.metadata().unwrap().file_type().is_fifo());
}
