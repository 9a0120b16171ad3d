"""zip_folder.py FOLDER ZIP: packs a folder into the same bytes for any user, clock or umask."""
import sys
import zipfile
from pathlib import Path

UNIX = 3
READABLE_FILE = 0o100644


def zip_folder(folder: Path, target: Path) -> None:
    names = sorted(path.relative_to(folder.parent).as_posix() for path in folder.rglob("*") if path.is_file())
    with zipfile.ZipFile(target, "w") as archive:
        for name in names:
            entry = zipfile.ZipInfo(name)  # Dated 1980, the earliest that a zip can say.
            entry.create_system = UNIX
            entry.external_attr = READABLE_FILE << 16
            archive.writestr(entry, (folder.parent / name).read_bytes(), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    zip_folder(Path(sys.argv[1]), Path(sys.argv[2]))
