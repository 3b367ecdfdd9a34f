"""The quiz as a SCORM 1.2 package, for a learning platform to run and record."""

from hashlib import sha256
from html import escape
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from ..errors import ProblemError
from .html import page_of
from .job import Job
from .safe import save

_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="tabourier-{stamp}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="quiz" identifierref="page"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
"""


def write(job: Job, path: Path) -> list[Path]:
    if not job.quiz:
        raise ProblemError("A .zip is the quiz, packed for a learning platform. Pass quiz=True.")
    page = page_of(job, scorm=True)
    title = escape(f"{job.title} · {job.narrator.say('quiz.title')}")
    manifest = _MANIFEST.format(stamp=sha256(page).hexdigest()[:16], title=title)
    with ZipFile(package := BytesIO(), "w") as archive:
        for name, content in (("imsmanifest.xml", manifest.encode()), ("index.html", page)):
            entry = ZipInfo(name)  # with no date, so that the same quiz gives the same bytes
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED)
    return save(path, package.getvalue())
