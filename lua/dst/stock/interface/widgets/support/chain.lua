-- Lets focus move along a list of widgets, and round its ends if `wraps`.
return function(widgets, back, forth, wraps)
	for index, widget in ipairs(widgets) do
		local following = widgets[index + 1] or wraps and widgets[1]
		if following then
			widget:SetFocusChangeDir(forth, following)
			following:SetFocusChangeDir(back, widget)
		end
	end
end
