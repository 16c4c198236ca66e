package store

const (
	SQLiteDriver = sqliteDriver
	MaxLoggedIDs = maxLoggedIDs
	KeptChanges  = keptChanges
	LockPatience = lockPatience
	MaxSilence   = maxSilence
)
