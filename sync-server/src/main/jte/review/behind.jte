@param boolean complete
@if(!complete)<p class="banner warning">Many records have just arrived, and this list does not hold them all yet.</p>@endif
