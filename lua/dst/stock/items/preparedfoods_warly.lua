-- The stock game has no dishes for one chef alone. Mods add theirs here.
return {}
