-- For code that requires this by its path in an earlier release.
-- selene: allow(undefined_variable)
return require(script.Parent.Parent.optional.imports.source)
