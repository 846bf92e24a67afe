# SPDX-License-Identifier: LGPL-2.1-or-later
"""Step 3: write pages, views and annotations to TechDraw. No other package changes a drawing."""
