-- Mods require this for TUNING, which the runtime fills before any of them runs.
return TUNING
-- mod environment: TUNING
