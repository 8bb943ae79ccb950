// `as 'env` in a field constrains the parameter, so it cannot be `int`.
type worker<'env> = {env: {..} as 'env}
type counter = worker<int>
