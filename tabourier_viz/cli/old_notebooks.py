"""The course notebooks of earlier releases, which `lab` may find in a folder."""

REPLACED_BY = {
    "01a-the-proof.ipynb": "02-the-proof.ipynb",
    "01b-the-hungarian-method.ipynb": "03-the-hungarian-method.ipynb",
    "02-wide-sparse-and-impossible.ipynb": "04-wide-sparse-and-impossible.ipynb",
    "02a-largest-flows-and-cuts.ipynb": "06-maximum-flows-and-cuts.ipynb",
    "02b-cheapest-flows-and-prices.ipynb": "07-minimum-cost-flows-and-prices.ipynb",
    "03-assignment-as-a-flow.ipynb": "09-assignment-as-a-flow.ipynb",
    "04-was-tabourier-right.ipynb": "11-was-tabourier-right.ipynb",
    "05-practice.ipynb": "12-practice.ipynb",
    "06-for-teachers.ipynb": "13-for-teachers.ipynb",
}

# These identify an unedited copy in a folder that has lost its hidden manifest.
RELEASED_CHECKSUMS = {
    # ab834a9
    "c9cf45ea8a5c439a1fa73c0d04e86ef506ba42c57235cc631bbdfe80f161ef14",
    "bfcd858aae09ba6dd0293b7351d5dd04f0b1b3ddf84e268a04a29b44e9d87d89",
    "3085d0da040b276d4efa939406363c4be9098a63a3341cc15af2d66b08fc625d",
    "60bd7980925f51e225a7ed8dad4f2b099c7d5c9134276ae343dc929f6a49b30a",
    "ee8dfd05012ec9873361f8624834cb70fdb7070231083ea3b39a52b9fa59753e",
    "e25674a367743ffa202581b26e2e9b89a41a474ace9ebc7059831bc2d064468c",
    # d458f14
    "e0354e8f1f1c82b0ba8b4a85a467dc0caeed04e7b3574af365fa649a4dc1bb9c",
    "afc51872af5cba72f6eeee7ecf72956fe87470e6feea638d514217d84a4a4942",
    "534ba669c7fd53dd6afdb026ee8f99b5260d79b017378c8dd4a7abeb93cb3a1e",
    "1de63001a714d534117e834c358380f1a0283de124efb55bd35947e2e54f731a",
    "d2582ec108b3f6595867bb3e3be85d78719ae4e4be942d87cce3070fcd90b883",
    "8086dd28ded6099e9408133496c13ec10137138f164194cdf1de36fffc59833e",
    "cd90171fea910221feef166ae895005b90ae0b852b48d40f07fa50f9db241a56",
    "f6674a9f9058cbdc42f1c02340fbded833a41ec0461bfc07ad5a772f03d4b80a",
    "2995cdb1708c10fa68555661e96276da72200cb14a4aa91723a71eb955f4b49d",
    "9309c3fb904f53b0f4d2d85b4a76df49a4f9f6aaa2cbcaccd9e3aba36da93b9c",
}
