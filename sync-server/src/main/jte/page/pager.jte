@param Page page
@param String next
@if(!next.isEmpty() || !page.query("after").isEmpty())
  <nav class="pager" aria-label="Pages">
    @if(!page.query("after").isEmpty())<a class="button" href="${page.self("after", "")}">First page</a>@endif
    @if(!next.isEmpty())<a class="button" rel="next" href="${page.self("after", next)}">Next page</a>@endif
  </nav>
@endif
