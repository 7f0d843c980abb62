@param Page page
@param String name
@param String value
@param String label
<a href="${page.self(name, value, "after", "")}" aria-current="${page.query(name).equals(value) ? "true" : null}">${label}</a>
