# Introduction

%{concept:dicts}
