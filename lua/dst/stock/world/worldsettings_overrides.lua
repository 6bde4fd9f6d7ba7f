-- Mods add a function for each of their world settings.
return { Pre = {}, Post = {}, Sync = {} }
