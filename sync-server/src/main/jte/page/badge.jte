@param Tone tone
@param String text
<span class="badge ${tone.css()}">${text}</span>
