# Among the settings that a backup brings.
reminder-in-backup = reminder
