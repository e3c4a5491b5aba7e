# Introduction

%{concept:structural-keys}
