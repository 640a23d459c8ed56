"""What can be computed of a station, in a folder for each subject. Importing the package defines every fact."""

import importlib
import pkgutil

# In the order of a calculation sheet, which is that of a report's working.
_SUBJECTS = ("station", "flows", "well", "running", "pumps", "pipes", "tank", "energy")

for _subject in _SUBJECTS:
    _package = importlib.import_module(f"{__name__}.{_subject}")
    for _module in pkgutil.iter_modules(_package.__path__):
        importlib.import_module(f"{_package.__name__}.{_module.name}")
