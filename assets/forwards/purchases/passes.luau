-- For Luau that requires this by its path in release 0.1.
-- selene: allow(undefined_variable)
return require(script.Parent.Parent.players.passes)
